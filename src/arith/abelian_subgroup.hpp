// Subgroups of Z/o_1 x ... x Z/o_k, as lattices in Z^k that contain each o_i e_i.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "arith/integer.hpp"

namespace schur {

class AbelianSubgroup {
 public:
  // The trivial subgroup.
  explicit AbelianSubgroup(Integers moduli);

  void insert(Integers vector);

  Index rank() const { return moduli_.size(); }

  // The basis is upper triangular, and the i-th pivot divides o_i.
  std::span<const Int> row(Index i) const { return {&rows_[i * rank()], rank()}; }
  Int pivot(Index i) const { return rows_[i * rank() + i]; }

  // The member of the coset whose entries lie below the pivots.
  Integers reduce(Integers vector) const;

  bool contains(Integers vector) const;

  // The least positive multiple of the vector that lies in the lattice.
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

  std::optional<Integers> preimage(Integers image) const;

 private:
  Integers source_moduli_;
  Index target_rank_;
  AbelianSubgroup graph_;  // The pairs (image, source).
};

}  // namespace schur
