// A small basis of a division algebra D over its centre K, and bases of a space over D. The members
// of D are rational matrices that act on the space. It is a left module, so the product x y is
// the matrix of y times that of x.
#pragma once

#include "linear/rational_matrix.hpp"

namespace schur {

// The powers of a matrix that span the field which it generates, from 1 on.
Matrices powers_of(const Matrix& generator);

// The rows v s, for each member v of a basis and each of the scalars s in turn. The scalars are a
// basis over Q of a division algebra. The v are unit vectors that make the determinant small.
Matrix frame_over(const Matrices& scalars);

struct DivisionBasis {
  // Each member of the basis over K, times each of the powers of the generator of K. The first
  // is 1. In degree 2 they are 1, i, j and ij, with ji = -ij.
  Matrices scalars;

  // The coordinates among those of the product of each pair of members of the basis over K.
  Matrix constants;
};

// From a reduced basis of an order in D, and a generator of K. It is checked that the constants
// are those of the action on the first unit vector.
DivisionBasis division_basis(const Matrices& order, const Matrix& theta);

}  // namespace schur
