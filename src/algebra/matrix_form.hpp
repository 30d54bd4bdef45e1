// A simple algebra as the r by r matrices over a division algebra D: the action on a minimal right
// ideal, in a basis over its endomorphisms.
#pragma once

#include <optional>

#include "algebra/minimal_ideal.hpp"

namespace schur {

// Over a finite field, the entries stand for their residues.
struct MatrixForm {
  Index size;        // r.
  Matrix constants;  // Of D, as in division_basis.hpp.

  // A basis over the prime field: each matrix unit, row by row, times each of the scalars of D.
  Matrix basis;

  // For each of those, its matrix on the simple module over the field of the algebra, in one row.
  // An entry is a run of coefficients at the powers of the generator of that field.
  std::optional<Matrix> module;
};

// The basis is written in the coordinates in which the order is placed. The module is given only
// with a generator of the field, in those coordinates.
MatrixForm matrix_form(SimpleOrder order, const std::optional<Matrix>& scalar, const Means& means);

}  // namespace schur
