#include "lattice/lattices.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "lattice/reals.hpp"
#include "linear/product.hpp"
#include "linear/solving.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// Scales the basis by powers of 2, so that the largest entries of the rows come closer in size.
void balance(IntegerMatrix& form) {
  const Int largest = form.bits();
  Integers shifts;
  for (Index i = 0; i < form.rows(); ++i)
    shifts.push_back((largest - rows_of(form, {i}).bits()) / 2);
  for (Index i = 0; i < form.rows(); ++i) {
    for (Index j = 0; j < form.rows(); ++j)
      fmpz_mul_2exp(form.entry(i, j), form.entry(i, j), shifts[i] + shifts[j]);
  }
}

// Once scaled to a diagonal of signs, the other entries of a row must sum to less than 1 in size.
bool has_dominant_diagonal(const IntegerMatrix& form) {
  const Int margin = 2 * BigInt(static_cast<Int>(form.rows())).bits() + 2;
  for (Index i = 0; i < form.rows(); ++i) {
    if (*form.entry(i, i) == 0) return false;
    for (Index j = 0; j < i; ++j) {
      if (*form.entry(i, j) != 0 &&
          2 * form.get(i, j).bits() + margin > form.get(i, i).bits() + form.get(j, j).bits())
        return false;
    }
  }
  return true;
}

// A basis that is nearly orthogonal, by elimination in floating point. If the diagonal is small,
// the sum of two vectors is the pivot.
IntegerMatrix nearly_orthogonal_basis(IntegerMatrix integers) {
  constexpr int kept_bits = 40;
  fmpz_mat_scalar_tdiv_q_2exp(integers.raw(), integers.raw(),
                              std::max<Int>(integers.bits() - 500, 0));
  RealMatrix form = approximated(integers);
  RealMatrix basis = real_identity(form.size());
  for (std::vector<Index> left = first_positions(form.size()); left.size() > 1;) {
    poll_interrupt();
    const Index k = std::ranges::max(left, {}, [&](Index i) { return std::abs(form[i][i]); });
    const Index other = std::ranges::max(left, {}, [&](Index i) { return std::abs(form[k][i]); });
    if (std::abs(form[k][other]) > 2 * std::abs(form[k][k])) {
      add_multiple(basis[k], 1, basis[other]);
      add_multiple(form[k], 1, form[other]);
      for (const Index i : left) form[i][k] += form[i][other];
    }
    std::erase(left, k);
    if (form[k][k] == 0) continue;
    for (const Index i : left) {
      const double factor = -form[i][k] / form[k][k];
      add_multiple(basis[i], factor, basis[k]);
      add_multiple(form[i], factor, form[k]);
    }
  }
  for (Reals& row : basis) {
    for (double& x : row) x = std::ldexp(x, kept_bits);
  }
  return rounded(basis);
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

// Each round is an exact change of basis, and gains some bits, until the diagonal shows the signs
// (Sylvester and Gershgorin).
Int signature(IntegerMatrix form) {
  const Int most_rounds = 8 + static_cast<Int>(form.rows()) * form.bits();
  for (Int round = 0; !has_dominant_diagonal(form); ++round) {
    ensure(round < most_rounds, "the form is not degenerate");
    balance(form);
    const IntegerMatrix basis = nearly_orthogonal_basis(form);
    form = basis * form * transposed(basis);
  }
  Int total = 0;
  for (Index i = 0; i < form.rows(); ++i) total += form.get(i, i).sign();
  return total;
}

}  // namespace schur
