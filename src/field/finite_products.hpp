// Matrices over a finite field, held as matrices over its prime field. Each entry is a run: its
// coefficients at the powers of the generator of the field, side by side.
#pragma once

#include "field/finite_field.hpp"
#include "linear/modular_matrix.hpp"

namespace schur {

ModularMatrix identity_over(const FiniteField& field, Index size);
ModularMatrix product_over(const FiniteField& field, const ModularMatrix& left,
                           const ModularMatrix& right);

// Each entry times the one entry of `scalar`.
ModularMatrix scaled_over(const FiniteField& field, const ModularMatrix& matrix,
                          const ModularMatrix& scalar);

}  // namespace schur
