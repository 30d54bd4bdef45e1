// Lattices in Q^n, by Hermite forms, and the invariants of an integral quadratic form.
#pragma once

#include "linear/rational_matrix.hpp"

namespace schur {

// The Hermite basis of the lattice that some rows span together with Z^n.
Matrix lattice_with(const Matrix& rows);

// A basis of the integer rows u for which u matrix is integral.
IntegerMatrix integral_solutions(const Matrix& matrix);

// A basis of the integer rows in a space, given a basis of it with an identity matrix among its
// columns.
IntegerMatrix integer_points(const Matrix& basis);

// An invertible integer matrix that makes some rows short, together with its own. It promises no
// bound, and is quick for entries of any size.
IntegerMatrix shortening(const IntegerMatrix& rows);

BigInt determinant(const IntegerMatrix& matrix);

// The positive squares less the negative ones, of a symmetric matrix that is invertible.
Int signature(IntegerMatrix form);

}  // namespace schur
