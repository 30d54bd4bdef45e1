// Over finite fields there is no Schur index: absolutely irreducible matrices over L can be written
// over the field K of their traces.
#pragma once

#include "field/finite_products.hpp"

namespace schur {

// The matrices over L, which is `large`, in a basis in which they lie over K. `powers` holds the
// basis of K, with a row of coordinates in L for each member. It is checked that the results are
// the action on a K-subspace, whose dimension is the size of the matrices.
ModularMatrices over_field_of_traces(const ModularMatrices& matrices, const FiniteField& large,
                                     const FiniteField& small, const ModularMatrix& powers);

}  // namespace schur
