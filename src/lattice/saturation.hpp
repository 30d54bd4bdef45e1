// The integer vectors in a rational space.
#pragma once

#include "linear/rational_matrix.hpp"

namespace schur {

// A basis of them. The space is spanned by the rows of a matrix among whose columns are all unit
// vectors, as in a reduced echelon form.
IntegerMatrix integer_points(Matrix echelon);

// The same, reduced by LLL, with the shortest first.
IntegerMatrix short_integer_vectors(const Matrix& echelon);

}  // namespace schur
