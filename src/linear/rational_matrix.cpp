#include "linear/rational_matrix.hpp"

#include <cmath>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"

namespace schur {
namespace {

// The numerators for a multiple of the denominator.
IntegerMatrix numerators_over(const Matrix& matrix, const BigInt& multiple) {
  IntegerMatrix numerators = matrix.numerators();
  numerators *= multiple / matrix.denominator();
  return numerators;
}

// Each part begins below the one before it, or to its right, or both.
Matrix joined(const Matrices& parts, bool goes_down, bool goes_right) {
  Index rows = goes_down ? 0 : parts.front().rows();
  Index columns = goes_right ? 0 : parts.front().columns();
  BigInt denominator = 1;
  for (const Matrix& part : parts) {
    rows += goes_down ? part.rows() : 0;
    columns += goes_right ? part.columns() : 0;
    denominator = lcm(denominator, part.denominator());
  }
  IntegerMatrix whole(rows, columns);
  rows = columns = 0;
  for (const Matrix& part : parts) {
    if (part.denominator() == denominator) {
      set_window(whole, rows, columns, part.numerators());
    } else {
      set_window(whole, rows, columns, numerators_over(part, denominator));
    }
    rows += goes_down ? part.rows() : 0;
    columns += goes_right ? part.columns() : 0;
  }
  return Matrix(std::move(whole), std::move(denominator));
}

}  // namespace

Matrix::Matrix(IntegerMatrix numerators, BigInt denominator)
    : numerators_(std::move(numerators)), denominator_(std::move(denominator)) {
  ensure(denominator_ != 0, "a denominator is not zero");
  BigInt common = abs(denominator_);
  for (Index i = 0; i < rows() && common != 1; ++i) {
    for (Index j = 0; j < columns() && common != 1; ++j) {
      const fmpz* x = numerators_.entry(i, j);
      if (*x != 0) fmpz_gcd(common.raw(), common.raw(), x);
    }
  }
  common *= denominator_.sign();
  numerators_ /= common;
  denominator_ /= common;
}

Matrix unit_vector(Index size, Index position) {
  IntegerMatrix vector(1, size);
  vector.set(0, position, 1);
  return Matrix(std::move(vector));
}

Matrix operator*(const Matrix& left, const Matrix& right) {
  if (is_identity(left)) return right;
  if (is_identity(right)) return left;
  return Matrix(left.numerators() * right.numerators(), left.denominator() * right.denominator());
}

Matrix operator+(const Matrix& left, const Matrix& right) {
  BigInt denominator = lcm(left.denominator(), right.denominator());
  IntegerMatrix sum = numerators_over(left, denominator);
  sum += numerators_over(right, denominator);
  return Matrix(std::move(sum), std::move(denominator));
}

Matrix scaled(const Matrix& matrix, const BigInt& numerator, const BigInt& denominator) {
  return Matrix(numerators_over(matrix, matrix.denominator() * numerator),
                matrix.denominator() * denominator);
}

Matrix transposed(const Matrix& matrix) {
  return Matrix(transposed(matrix.numerators()), matrix.denominator());
}

bool is_identity(const Matrix& matrix) {
  return matrix.rows() == matrix.columns() && is_integral(matrix) &&
         fmpz_mat_is_one(matrix.numerators().raw()) != 0;
}

// Without exchanges of rows, the pivots of fraction-free elimination are the leading minors.
bool is_positive_definite(const Matrix& matrix) {
  if (transposed(matrix) != matrix) return false;
  IntegerMatrix minors = matrix.numerators();
  std::vector<slong> rows(matrix.rows());
  std::iota(rows.begin(), rows.end(), 0);
  BigInt determinant;
  fmpz_mat_fflu(minors.raw(), determinant.raw(), rows.data(), minors.raw(), 0);
  for (Index i = 0; i < matrix.rows(); ++i) {
    if (rows[i] != static_cast<slong>(i) || minors.get(i, i) <= 0) return false;
  }
  return true;
}

IntegerMatrix primitive_part(const Matrix& matrix) {
  IntegerMatrix numerators = matrix.numerators();
  numerators /= numerators.content();
  return numerators;
}

Matrix window(const Matrix& matrix, Index row, Index column, Index rows, Index columns) {
  return Matrix(window(matrix.numerators(), row, column, rows, columns), matrix.denominator());
}

Matrix columns_of(const Matrix& matrix, const std::vector<Index>& columns) {
  return Matrix(columns_of(matrix.numerators(), columns), matrix.denominator());
}

Matrix reshaped(const Matrix& matrix, Index columns) {
  if (columns == matrix.columns()) return matrix;
  return Matrix(reshaped(matrix.numerators(), columns), matrix.denominator());
}

Matrix stacked(const Matrices& parts) { return joined(parts, true, false); }
Matrix side_by_side(const Matrices& parts) { return joined(parts, false, true); }
Matrix block_diagonal(const Matrices& parts) { return joined(parts, true, true); }

Matrix times_blocks(const Matrix& matrix, const Matrix& block) {
  if (is_identity(block)) return matrix;
  return Matrix(times_blocks(matrix.numerators(), block.numerators()),
                matrix.denominator() * block.denominator());
}

}  // namespace schur
