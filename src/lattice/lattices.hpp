// Lattices in Q^n, by Hermite forms, and the invariants of an integral quadratic form.
#pragma once

#include "linear/rational_matrix.hpp"

namespace schur {

// The Hermite basis of the lattice that some rows span together with Z^n.
Matrix lattice_with(const Matrix& rows);

// A basis of the integer rows u for which u matrix is integral.
IntegerMatrix integral_solutions(const Matrix& matrix);

BigInt determinant(const IntegerMatrix& matrix);

// The number of positive eigenvalues less that of negative ones, of an invertible symmetric matrix.
Int signature(IntegerMatrix form);

}  // namespace schur
