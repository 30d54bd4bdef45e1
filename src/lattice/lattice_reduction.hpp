// Exact lattice reduction, by FLINT's LLL.
#pragma once

#include "arith/errors.hpp"
#include "linear/rational_matrix.hpp"

namespace schur {

// Reduces a basis in place, by LLL. The rows must be independent.
void reduce_rows(IntegerMatrix& lattice);

// A unimodular matrix U for which both U and U * rows have short rows. It promises no bound, and is
// quick for entries of any size.
IntegerMatrix shortening(const IntegerMatrix& rows);

struct NoInvariantLattice : InputError {
  NoInvariantLattice() : InputError("the matrices must generate a finite group") {}
};

// A reduced basis of the least lattice that holds the unit vectors and is invariant under a finite
// group, given its generators and a positive definite form that they keep.
Matrix reduced_invariant_basis(Matrices generators, const Matrix& form);

}  // namespace schur
