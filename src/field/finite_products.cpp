#include "field/finite_products.hpp"

#include <flint/fmpz_vec.h>

#include <bit>

#include "arith/interrupt.hpp"
#include "arith/polynomials.hpp"

namespace schur {

ModularMatrix identity_over(const FiniteField& field, Index size) {
  ModularMatrix one(size, size * field.degree(), field.prime());
  for (Index i = 0; i < size; ++i) one.set(i, i * field.degree(), 1);
  return one;
}

// By Kronecker's substitution: a run becomes the digits of one integer, with room for the sums.
ModularMatrix product_over(const FiniteField& field, const ModularMatrix& left,
                           const ModularMatrix& right) {
  const Int degree = field.degree();
  if (degree == 1) return left * right;
  const Int bits =
      2 * (field.prime() - 1).bits() + static_cast<Int>(std::bit_width(left.columns()));
  IntegerPolynomial run;
  const auto packed = [&](const IntegerMatrix& runs) {
    IntegerMatrix digits(runs.rows(), runs.columns() / degree);
    for (Index i = 0; i < digits.rows(); ++i) {
      for (Index j = 0; j < digits.columns(); ++j) {
        for (Int a = degree; a-- > 0;)
          fmpz_poly_set_coeff_fmpz(run.raw(), a, runs.entry(i, j * degree + a));
        fmpz_poly_bit_pack(digits.entry(i, j), run.raw(), bits);
      }
    }
    return digits;
  };
  const IntegerMatrix whole = left.with_residues(packed) * right.with_residues(packed);
  IntegerMatrix runs(whole.rows(), right.columns());
  for (Index i = 0; i < whole.rows(); ++i) {
    poll_interrupt();
    for (Index j = 0; j < whole.columns(); ++j) {
      if (*whole.entry(i, j) == 0) continue;
      fmpz_poly_bit_unpack_unsigned(run.raw(), whole.entry(i, j), bits);
      fmpz_poly_scalar_mod_fmpz(run.raw(), run.raw(), field.prime().raw());
      fq_reduce(run.raw(), field.raw());
      _fmpz_vec_set(runs.entry(i, j * degree), run.raw()->coeffs, run.raw()->length);
    }
  }
  return {std::move(runs), field.prime()};
}

ModularMatrix scaled_over(const FiniteField& field, const ModularMatrix& matrix,
                          const ModularMatrix& scalar) {
  return reshaped(product_over(field, reshaped(matrix, field.degree()), scalar), matrix.columns());
}

}  // namespace schur
