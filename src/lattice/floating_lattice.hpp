// The LLL algorithm in floating point, on a lattice of moderate rank, with the change of basis. It
// stops when that change grows so large that the caller must apply it exactly, and start again.
#pragma once

#include <vector>

#include "lattice/reals.hpp"

namespace schur {

class FloatingLattice {
 public:
  // A basis in orthonormal coordinates, followed by one more vector, which may be zero.
  explicit FloatingLattice(RealMatrix vectors);

  // The present vectors as combinations of the given ones. Its entries are integers.
  const RealMatrix& change() const { return change_; }

  // To the base 2: the volume of the basis, and the product of those of its initial parts, which
  // each step lowers.
  double log_volume() const;
  double log_potential() const;

  // Takes the last vector into the lattice, by Euclid's algorithm, and reduces the basis. Tells
  // whether that is done, with the last vector now zero, by steps so few that it can be trusted.
  bool absorb();

  // A stronger reduction of the basis. Tells whether it got to the end.
  bool reduce_deeply();

  // For a lattice on which a ring of rank w over Z acts, by the given matrices in the given basis:
  // short vectors, as combinations of that basis, which are a basis over the ring of the lattice,
  // or else of a sublattice of small index.
  RealMatrix basis_over_ring(const std::vector<RealMatrix>& scalars);

 private:
  enum class Insertions { adjacent, deep };

  Index rank() const { return rows_.size() - 1; }
  void orthogonalise();
  void add(Index to, double factor, Index from);
  void size_reduce(Index k);
  void exchange(Index i, Index j);
  void swap_with_previous(Index k);
  Index best_position(Index k, Index lowest) const;
  bool reduce(Index first, Index from, Index end, Insertions insertions);
  RealMatrix multiples(const Reals& vector, const std::vector<RealMatrix>& scalars) const;
  Index euclid_round(Index position, const Reals& own, RealMatrix& vectors, bool in_earnest);
  double move_to(Index position, RealMatrix vectors, bool in_earnest);
  double index_of(Index position, RealMatrix vectors);
  Reals generator_of_a_summand(Index position, const std::vector<RealMatrix>& scalars);

  RealMatrix given_;
  RealMatrix rows_;  // In the Gram-Schmidt frame of the basis, and so triangular.
  RealMatrix change_;
  RealMatrix dual_change_;     // The transposed inverse.
  double largest_factor_ = 1;  // Among the entries of the change.
  double largest_change_;
};

// As basis_over_ring. If floating point cannot find one, the first vectors that are independent
// over the ring will do. They span a sublattice of large index.
RealMatrix ring_basis_or_sublattice(RealMatrix vectors, const std::vector<RealMatrix>& scalars);

}  // namespace schur
