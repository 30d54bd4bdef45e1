// Over finite fields there is no Schur index: absolutely irreducible matrices over L can be written
// over the field K of their traces.
#pragma once

#include "field/finite_matrix.hpp"

namespace schur {

// The matrices in a basis in which they lie over K, which is `small`. `powers` holds the basis of
// K, with a row of coordinates in L for each member. It is checked that the results are the action
// on a K-subspace, whose dimension is the size of the matrices.
FiniteMatrices over_field_of_traces(const FiniteMatrices& matrices, const MatrixField& small,
                                    const IntegerMatrix& powers);

}  // namespace schur
