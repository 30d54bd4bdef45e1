// Cyclic extensions L/K of abelian number fields, each with a generator of its Galois group. A unit
// b stands for the automorphism sigma_b, which raises roots of unity to the power b.
#pragma once

#include <optional>

#include "arith/integer.hpp"
#include "arith/unit_subgroup.hpp"
#include "field/abelian_field.hpp"

namespace schur {

class CyclicExtension {
 public:
  // K is the base, and L the field. The default generator is the least positive b that generates.
  // Throws InputError unless L/K is cyclic, with that generator.
  CyclicExtension(AbelianField base, AbelianField field, std::optional<Int> generator);

  // L is the subfield of K(zeta_n) that the units in `fixing` fix. `generator` is a unit modulo n
  // that generates Gal(L/K).
  static CyclicExtension inside(const AbelianField& base, Int n, const Integers& fixing,
                                Int generator);

  const AbelianField& base() const { return base_; }
  const AbelianField& field() const { return field_; }
  Int degree() const { return field_.degree() / base_.degree(); }
  Int generator() const { return generator_; }

  // The j for which sigma_unit is the j-th power of the generator. The unit must fix the base.
  Int logarithm(Int unit) const;

 private:
  bool generates(Int unit) const;

  AbelianField base_;
  AbelianField field_;
  Int generator_ = 1;
};

}  // namespace schur
