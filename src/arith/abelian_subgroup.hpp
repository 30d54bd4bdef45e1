// Subgroups and homomorphisms of finite abelian groups Z/o_1 x ... x Z/o_k. An element is a vector
// whose i-th entry lies in [0, o_i).
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "arith/integer.hpp"

namespace schur {

// Held as a triangular basis of its preimage in Z^k, which is a Hermite form (Cohen, A Course in
// Computational Algebraic Number Theory, section 2.4).
class AbelianSubgroup {
 public:
  // The trivial subgroup, for the moduli o_i.
  explicit AbelianSubgroup(Integers moduli);

  // Enlarges the subgroup by one generator.
  void insert(Integers vector);

  // The number k of moduli.
  Index rank() const { return moduli_.size(); }

  // The i-th pivot is the diagonal entry of row i, and divides o_i. The product of the pivots is
  // the index of the subgroup.
  std::span<const Int> row(Index i) const { return {&rows_[i * rank()], rank()}; }
  Int pivot(Index i) const { return rows_[i * rank() + i]; }

  // The one member of the vector's coset whose i-th entry is less than the i-th pivot, for all i.
  Integers reduce(Integers vector) const;

  bool contains(Integers vector) const;

  // The order of the vector modulo the subgroup.
  Int order_modulo(Integers vector) const;

  // Independent generators of the p-part of the subgroup, by falling order.
  std::vector<Integers> primary_basis(Int p) const;

 private:
  void subtract_row(Integers& vector, Index i) const;

  Integers moduli_;
  Integers rows_;
};

// A homomorphism between two such groups, given by the images of the unit vectors.
class AbelianHomomorphism {
 public:
  AbelianHomomorphism(const Integers& source_moduli, const Integers& target_moduli,
                      const std::vector<Integers>& images);

  // Some element with that image, if there is one.
  std::optional<Integers> preimage(Integers image) const;

 private:
  Integers source_moduli_;
  Index target_rank_;
  AbelianSubgroup graph_;  // The pairs (image, source).
};

}  // namespace schur
