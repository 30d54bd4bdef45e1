#include "lattice/lattices.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/product.hpp"
#include "linear/solving.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// Adds a later basis vector to number k, or subtracts it, so that its square is not zero. The form
// is kept on and above the diagonal.
void leave_isotropic_vector(IntegerMatrix& form, Index k) {
  Index other = k + 1;
  while (other < form.rows() && *form.entry(k, other) == 0) ++other;
  ensure(other < form.rows(), "the form is not degenerate");
  const Int sign = form.get(other, other) + 2 * form.get(k, other) == 0 ? -1 : 1;
  form.set(k, k, form.get(other, other) + 2 * sign * form.get(k, other));
  for (Index j = k + 1; j < form.rows(); ++j)
    form.set(k, j, form.get(k, j) + sign * form.get(std::min(j, other), std::max(j, other)));
}

}  // namespace

Matrix lattice_with(const Matrix& rows) {
  const Index n = rows.columns();
  if (is_integral(rows)) return identity_matrix(n);
  IntegerMatrix units = IntegerMatrix::identity(n);
  units *= rows.denominator();
  IntegerMatrix all = stacked(reduced(rows.numerators(), rows.denominator()), units);
  require_room(static_cast<Int>(all.rows()) * static_cast<Int>(n), 2 * rows.denominator().bits());
  poll_interrupt();
  fmpz_mat_hnf_modular_eldiv(all.raw(), rows.denominator().raw());
  return Matrix(window(all, 0, 0, n, n), rows.denominator());
}

// They are the dual of the lattice that the columns span together with Z^n.
IntegerMatrix integral_solutions(const Matrix& matrix) {
  const Matrix dual = transposed(inverse(lattice_with(transposed(matrix))));
  const BigInt& multiple = matrix.denominator();
  return scaled(lattice_with(scaled(dual, 1, multiple)), multiple).numerators();
}

BigInt determinant(const IntegerMatrix& matrix) {
  require_room(static_cast<Int>(matrix.rows()) * static_cast<Int>(matrix.rows()),
               matrix.bits() + FLINT_BITS);
  poll_interrupt();
  BigInt result;
  fmpz_mat_det(result.raw(), matrix.raw());
  return result;
}

// The pivots of fraction-free elimination are the leading minors, and the ratios of those are the
// entries of a diagonal form (Jacobi).
Int signature(IntegerMatrix form) {
  Int total = 0;
  BigInt previous = 1;
  for (Index k = 0; k < form.rows(); ++k) {
    if (*form.entry(k, k) == 0) leave_isotropic_vector(form, k);
    const BigInt pivot = form.get(k, k);
    total += pivot.sign() == previous.sign() ? 1 : -1;
    const auto left = static_cast<Int>(form.rows() - k);
    require_room(left * left, pivot.bits());
    for (Index i = k + 1; i < form.rows(); ++i) {
      poll_interrupt();
      for (Index j = i; j < form.rows(); ++j) {
        fmpz* x = form.entry(i, j);
        fmpz_mul(x, x, pivot.raw());
        fmpz_submul(x, form.entry(k, i), form.entry(k, j));
        fmpz_divexact(x, x, previous.raw());
      }
    }
    previous = pivot;
  }
  return total;
}

}  // namespace schur
