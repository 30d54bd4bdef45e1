#include "lattice/reals.hpp"

#include <utility>

namespace schur {

Reals combination(const Reals& coefficients, const RealMatrix& rows) {
  Reals sum(rows.back().size());
  for (Index i = 0; i < coefficients.size(); ++i) add_multiple(sum, coefficients[i], rows[i]);
  return sum;
}

RealMatrix real_identity(Index size) {
  RealMatrix rows(size, Reals(size));
  for (Index i = 0; i < size; ++i) rows[i][i] = 1;
  return rows;
}

RealMatrix approximated(const IntegerMatrix& matrix) {
  RealMatrix rows(matrix.rows(), Reals(matrix.columns()));
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < matrix.columns(); ++j) rows[i][j] = fmpz_get_d(matrix.entry(i, j));
  }
  return rows;
}

IntegerMatrix rounded(const RealMatrix& rows) {
  IntegerMatrix matrix(rows.size(), rows.front().size());
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < matrix.columns(); ++j) {
      check_precision(std::isfinite(rows[i][j]));
      if (rows[i][j] != 0) fmpz_set_d(matrix.entry(i, j), std::round(rows[i][j]));
    }
  }
  return matrix;
}

Reals forward_substitution(const RealMatrix& lower, Reals right) {
  for (Index i = 0; i < lower.size(); ++i)
    right[i] = (right[i] - dot(right.data(), lower[i].data(), i)) / lower[i][i];
  return right;
}

RealMatrix dual_basis(RealMatrix basis) {
  const Index size = basis.size();
  RealMatrix inverse = real_identity(size);
  for (Index j = 0; j < size; ++j) {
    Index pivot = j;
    for (Index i = j; i < size; ++i) {
      if (std::abs(basis[i][j]) > std::abs(basis[pivot][j])) pivot = i;
    }
    std::swap(basis[j], basis[pivot]);
    std::swap(inverse[j], inverse[pivot]);
    for (Index i = 0; i < size; ++i) {
      const double factor = i == j ? 0 : -basis[i][j] / basis[j][j];
      add_multiple(basis[i], factor, basis[j]);
      add_multiple(inverse[i], factor, inverse[j]);
    }
  }
  RealMatrix dual(size, Reals(size));
  for (Index i = 0; i < size; ++i) {
    for (Index j = 0; j < size; ++j) dual[i][j] = inverse[j][i] / basis[j][j];
  }
  return dual;
}

void extend_cholesky_factor(RealMatrix& lower, const Reals& gram_row) {
  const Index i = lower.size();
  Reals row =
      forward_substitution(lower, {gram_row.begin(), gram_row.begin() + std::ssize(lower) + 1});
  row[i] = std::sqrt(std::max(row[i] - dot(row.data(), row.data(), i), 1e-15 * row[i]));
  lower.push_back(std::move(row));
}

}  // namespace schur
