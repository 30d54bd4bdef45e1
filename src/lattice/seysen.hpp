// Seysen's reduction, which shortens a basis and its dual basis together (Combinatorica 13, 1993).
// An entry of the matrix of an isometry is a product of one vector of each.
#pragma once

#include <vector>

#include "lattice/reals.hpp"

namespace schur {

// The basis, in orthonormal coordinates, consists of runs of w vectors: the multiples of one vector
// by the basis of a ring, whose matrices of multiplication are given. The result has the first
// vector of each run of a better basis of that kind, as a combination of the given one.
// If the vectors are projections, the last argument is the sum of the norms of what is left out.
RealMatrix seysen_reduced(const RealMatrix& basis, const std::vector<RealMatrix>& scalars,
                          double hidden_trace = 0);

}  // namespace schur
