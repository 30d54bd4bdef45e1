// A short basis with a short dual basis, for a lattice that many short vectors span, such as an
// orbit of a finite group. It reaches dimensions in the thousands, where LLL alone would give long
// vectors: most of the basis is taken from the given vectors, and only the rest is reduced.
#pragma once

#include <optional>
#include <vector>

#include "lattice/spanning_vectors.hpp"
#include "linear/rational_matrix.hpp"

namespace schur {

// The ring R, the independent vectors p and their multiples are as in spanning_vectors.hpp.
struct ShortBasis {
  std::vector<Index> independent;  // The positions of the vectors p.
  IntegerMatrix gram;              // Of their multiples.

  // A row of scalar products for each member of a basis over R. If R is not Z, that may span only
  // a sublattice of small index, since the lattice need not be free.
  IntegerMatrix vectors;

  // If floating point has failed, the vectors are only the independent ones.
  bool is_reduced = true;

  // The basis itself, from the multiples of the independent vectors, if they are rows of integers.
  IntegerMatrix combined(const Matrix& independent_vectors) const;
};

// Each attempt makes other choices. The first takes only a sample of the vectors into the lattice,
// which nearly always is enough.
inline constexpr Int short_basis_attempts = 6;

// Nothing, only if the vectors span less than lattice.dimension.
std::optional<ShortBasis> short_basis(const SpanningVectors& lattice, Int attempt);

}  // namespace schur
