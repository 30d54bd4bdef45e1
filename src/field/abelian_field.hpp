// Abelian number fields. By Kronecker-Weber, each is a subfield F of a least Q(zeta_N). It is held
// as that conductor N, and its stabiliser: the units t modulo N for which
// sigma_t: zeta_N -> zeta_N^t fixes F.
#pragma once

#include "arith/integer.hpp"
#include "arith/unit_subgroup.hpp"

namespace schur {

// The least common multiple of two conductors. Throws InputError if it is too large.
Int common_conductor(Int first, Int second);

class AbelianField {
 public:
  // The subfield of Q(zeta_N) that a subgroup of (Z/N)^* fixes.
  explicit AbelianField(const UnitSubgroup& fixing);

  static AbelianField cyclotomic(Int n) { return AbelianField(UnitSubgroup(n, {})); }
  static AbelianField rationals() { return cyclotomic(1); }

  Int conductor() const { return stabiliser_.modulus(); }
  Int degree() const { return stabiliser_.index(); }

  // Gal(Q(zeta_N)/F), for N the conductor or a multiple of it.
  const UnitSubgroup& stabiliser() const { return stabiliser_; }
  UnitSubgroup stabiliser(Int multiple) const { return stabiliser_.preimage(multiple); }

  // Gal(F(zeta_n)/F), as a subgroup of (Z/n)^*.
  UnitSubgroup galois_group_of_adjoining(Int n) const;

  // The subfield of F(zeta_n) that a subgroup of that Galois group fixes.
  AbelianField fixed_extension(const UnitSubgroup& subgroup) const;

  bool is_real() const { return stabiliser_.contains(-1); }
  bool contains(const AbelianField& other) const;
  bool contains_root_of_unity(Int order) const;

  // The number of roots of unity in the field.
  Int roots_of_unity() const;

  AbelianField compositum(const AbelianField& other) const;
  AbelianField intersection(const AbelianField& other) const;

  bool operator==(const AbelianField& other) const = default;

 private:
  UnitSubgroup stabiliser_;
};

}  // namespace schur
