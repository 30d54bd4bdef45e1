#include "linear/saturation.hpp"

#include <algorithm>
#include <numeric>
#include <random>

#include "arith/interrupt.hpp"
#include "linear/lattice_reduction.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// A combination of the rows is integral if and only if its coefficients lie in the dual of the
// lattice of the columns. The unit vectors and a few random combinations of the columns span most
// of that lattice. The result is the dual basis of their span. The lattice of the columns of the
// combinations that it gives still holds the unit vectors.
Matrix dual_of_columns(const Matrix& rows, std::mt19937_64& source) {
  const Index rank = rows.rows();
  const Index combinations = rank + 4;
  IntegerMatrix mixture(rows.columns(), combinations);
  for (Index i = 0; i < mixture.rows(); ++i) {
    for (Index j = 0; j < combinations; ++j) mixture.set(i, j, source() % 256);
  }
  IntegerMatrix columns(rank + combinations, rank);
  set_window(columns, 0, 0, transposed(rows.numerators() * mixture));
  fmpz_mat_scalar_mod_fmpz(columns.raw(), columns.raw(), rows.denominator().raw());
  for (Index i = 0; i < rank; ++i) columns.set(combinations + i, i, rows.denominator());
  poll_interrupt();
  fmpz_mat_hnf_modular_eldiv(columns.raw(), rows.denominator().raw());
  return inverse(Matrix(transposed(window(columns, 0, 0, rank, rank)), rows.denominator()));
}

// Random signed sums of the columns nearly keep the ratios of lengths, so LLL can do most of its
// work on a few of them. Some independent columns go along, which tell the change of basis.
IntegerMatrix roughly_reduced(const IntegerMatrix& lattice, std::mt19937_64& source) {
  const Index rank = lattice.rows();
  const IntegerMatrix square =
      columns_of(lattice, pivot_columns(modulo(Matrix(lattice), next_large_prime())));
  if (square.columns() < rank) return lattice;
  IntegerMatrix signs(lattice.columns(), 2 * rank);
  for (Index i = 0; i < signs.rows(); ++i) {
    for (Index j = 0; j < signs.columns(); ++j) signs.set(i, j, source() % 2 == 0 ? 1 : -1);
  }
  IntegerMatrix shadow = side_by_side({Matrix(square), Matrix(lattice * signs)}).numerators();
  reduce_rows(shadow);
  const Matrix change = coordinates_in(Matrix(square), Matrix(window(shadow, 0, 0, rank, rank)));
  return change.numerators() * lattice;
}

// Shortest first.
IntegerMatrix by_rising_norm(const IntegerMatrix& rows) {
  BigIntegers norms(rows.rows());
  for (Index i = 0; i < rows.rows(); ++i) {
    for (Index j = 0; j < rows.columns(); ++j)
      fmpz_addmul(norms[i].raw(), rows.entry(i, j), rows.entry(i, j));
  }
  std::vector<Index> order(rows.rows());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Index i) -> const BigInt& { return norms[i]; });
  return rows_of(rows, order);
}

}  // namespace

IntegerMatrix short_integer_vectors(const Matrix& echelon) {
  std::mt19937_64 source;
  Matrix rows = echelon;
  while (!is_integral(rows)) rows = dual_of_columns(rows, source) * rows;
  IntegerMatrix lattice = rows.numerators();
  if (lattice.rows() > 8 && lattice.columns() > 6 * lattice.rows() && lattice.bits() > 16)
    lattice = roughly_reduced(lattice, source);
  if (lattice.rows() > 1) reduce_rows(lattice);
  return by_rising_norm(lattice);
}

}  // namespace schur
