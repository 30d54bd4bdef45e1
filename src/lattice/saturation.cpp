#include "lattice/saturation.hpp"

#include <algorithm>
#include <numeric>
#include <random>

#include "arith/interrupt.hpp"
#include "lattice/lattice_reduction.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// Random signed sums of the columns nearly keep the ratios of lengths, so LLL can do most of its
// work on a few of them. Some independent columns go along, which tell the change of basis.
IntegerMatrix roughly_reduced(const IntegerMatrix& lattice, std::mt19937_64& source) {
  const Index rank = lattice.rows();
  const IntegerMatrix square = columns_of(lattice, independent_columns(lattice));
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

// Each column is a condition on the coefficients of an integer vector, and a few random
// combinations of the columns nearly always imply the rest.
IntegerMatrix integer_points(Matrix echelon) {
  for (Chance chance; !is_integral(echelon);) {
    const IntegerMatrix mixture =
        ModularMatrix::random(echelon.columns(), echelon.rows() + 4, 256, chance).residues();
    echelon = Matrix(integral_solutions(echelon * Matrix(mixture))) * echelon;
  }
  return echelon.numerators();
}

IntegerMatrix short_integer_vectors(const Matrix& echelon) {
  Chance source;
  IntegerMatrix lattice = integer_points(echelon);
  if (lattice.rows() > 8 && lattice.columns() > 6 * lattice.rows() && lattice.bits() > 16)
    lattice = roughly_reduced(lattice, source);
  if (lattice.rows() > 1) reduce_rows(lattice);
  return by_rising_norm(lattice);
}

}  // namespace schur
