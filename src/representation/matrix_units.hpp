// Matrix units in the simple component of a character. Let D be the endomorphisms of its
// irreducible module, and w_1, ..., w_r a basis over D. By Fourier inversion, the coefficient of g
// in the element that sends w_i to w_j is a trace of the coefficient of w_i in w_j / g.
#pragma once

#include <utility>
#include <vector>

#include "representation/irreducible.hpp"

namespace schur {

struct MatrixUnits {
  SharedField field;
  Index size;

  // The e_ij row by row, or only the e_ii. Each has a row of coordinates for each group element.
  Matrices units;
};

// The relations between the units are spot-checked modulo a prime.
MatrixUnits matrix_units(const IrreducibleModule& module, bool only_diagonal);

}  // namespace schur
