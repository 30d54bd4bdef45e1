#include "lattice/reals.hpp"

#include <optional>
#include <utility>

#include "arith/interrupt.hpp"
#include "linear/blas.hpp"

namespace schur {
namespace {

// From so many rows of such a length on, BLAS is worth the copies.
constexpr Index rows_for_blas = 16;
constexpr Index length_for_blas = 96;

// Rows of a Cholesky factor that are found together.
constexpr Index cholesky_block = 128;

FloatingMatrix<double> packed(const RealMatrix& rows, Index columns) {
  poll_interrupt();
  FloatingMatrix<double> matrix(rows.size(), columns);
  for (Index i = 0; i < rows.size(); ++i) {
    double* end = std::copy_n(rows[i].begin(), std::min(rows[i].size(), columns), matrix.row(i));
    std::fill(end, matrix.row(i + 1), 0);
  }
  return matrix;
}

// The entries before `first` are done.
void substitute(const RealMatrix& lower, Reals& row, Index first) {
  for (Index i = first; i < lower.size(); ++i)
    row[i] = (row[i] - dot(row.data(), lower[i].data(), i)) / lower[i][i];
}

}  // namespace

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
    const fmpz* x = matrix.entry(i, 0);
    for (Index j = 0; j < matrix.columns(); ++j)
      rows[i][j] = COEFF_IS_MPZ(x[j]) ? fmpz_get_d(x + j) : static_cast<double>(x[j]);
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

RealMatrix forward_substitution(const RealMatrix& lower, RealMatrix rows) {
  if (rows.size() < rows_for_blas || lower.size() < length_for_blas) {
    for (Reals& row : rows) substitute(lower, row, 0);
    return rows;
  }
  FloatingMatrix<double> matrix = packed(rows, lower.size());
  divide_by_transpose(matrix, packed(lower, lower.size()));
  for (Index i = 0; i < rows.size(); ++i) std::copy_n(matrix.row(i), lower.size(), rows[i].begin());
  return rows;
}

RealMatrix gram_matrix(const RealMatrix& vectors) {
  RealMatrix gram(vectors.size(), Reals(vectors.size()));
  std::optional<FloatingMatrix<double>> half;
  if (vectors.size() >= length_for_blas)
    half = times_own_transpose(packed(vectors, vectors.front().size()));
  for (Index i = 0; i < gram.size(); ++i) {
    for (Index j = 0; j <= i; ++j)
      gram[i][j] = gram[j][i] = half ? half->row(i)[j] : dot(vectors[i], vectors[j]);
  }
  return gram;
}

RealMatrix eigenvectors(const RealMatrix& square) {
  for (const Reals& row : square) check_precision(std::isfinite(dot(row, row)));
  const FloatingMatrix<double> vectors = eigenvectors(packed(square, square.size()));
  RealMatrix rows;
  for (Index i = 0; i < square.size(); ++i) rows.emplace_back(vectors.row(i), vectors.row(i + 1));
  return rows;
}

RealMatrix operator*(const RealMatrix& left, const RealMatrix& right) {
  RealMatrix product;
  for (const Reals& row : left) product.push_back(combination(row, right));
  return product;
}

RealMatrix transposed(const RealMatrix& matrix) {
  RealMatrix result(matrix.front().size(), Reals(matrix.size()));
  for (Index i = 0; i < matrix.size(); ++i) {
    for (Index j = 0; j < result.size(); ++j) result[j][i] = matrix[i][j];
  }
  return result;
}

// Gram-Schmidt, on the longest remaining row each time.
OrthonormalBasis orthonormal_basis(RealMatrix rows, double share) {
  const auto norm = [](const Reals& row) { return dot(row, row); };
  OrthonormalBasis basis;
  for (double least = 0; basis.frame.size() < std::min(rows.size(), rows.front().size());) {
    const auto longest = std::ranges::max_element(rows, {}, norm);
    const double length = std::sqrt(norm(*longest));
    if (!(length > least)) break;
    least = std::max(least, share * length);
    basis.log_volume += std::log2(length);
    basis.positions.push_back(longest - rows.begin());
    Reals& unit = basis.frame.emplace_back(*longest);
    for (double& x : unit) x /= length;
    for (Reals& row : rows) add_multiple(row, -dot(row, unit), unit);
  }
  return basis;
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

void extend_cholesky_factor(RealMatrix& lower, const RealMatrix& gram_rows) {
  for (auto next = gram_rows.begin(); next != gram_rows.end();) {
    const auto end = next + std::min<Int>(cholesky_block, gram_rows.end() - next);
    const Index known = lower.size();
    for (Reals& row : forward_substitution(lower, {std::exchange(next, end), end})) {
      const Index i = lower.size();
      substitute(lower, row, known);
      row[i] = std::sqrt(std::max(row[i] - dot(row.data(), row.data(), i), 1e-15 * row[i]));
      lower.emplace_back(row.begin(), row.begin() + static_cast<Int>(i) + 1);
    }
  }
}

}  // namespace schur
