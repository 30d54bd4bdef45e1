// Matrices over Q, each as an integer matrix over one denominator. Vectors are rows, and matrices
// act on them from the right.
#pragma once

#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "linear/integer_matrix.hpp"

namespace schur {

// It is kept in lowest terms, with a positive denominator.
class Matrix {
 public:
  // The zero matrix.
  Matrix(Index rows, Index columns) : numerators_(rows, columns) {}
  explicit Matrix(IntegerMatrix numerators, BigInt denominator = 1);

  Index rows() const { return numerators_.rows(); }
  Index columns() const { return numerators_.columns(); }
  const IntegerMatrix& numerators() const { return numerators_; }
  const BigInt& denominator() const { return denominator_; }

  bool is_zero() const { return numerators_.is_zero(); }

  bool operator==(const Matrix& other) const = default;

 private:
  IntegerMatrix numerators_;
  BigInt denominator_ = 1;
};

using Matrices = std::vector<Matrix>;

inline Matrix identity_matrix(Index size) { return Matrix(IntegerMatrix::identity(size)); }
Matrix unit_vector(Index size, Index position);

Matrix operator*(const Matrix& left, const Matrix& right);
Matrix operator+(const Matrix& left, const Matrix& right);
Matrix scaled(const Matrix& matrix, const BigInt& numerator, const BigInt& denominator = 1);
inline Matrix operator-(const Matrix& left, const Matrix& right) {
  return left + scaled(right, -1);
}
Matrix transposed(const Matrix& matrix);

bool is_identity(const Matrix& matrix);
inline bool is_integral(const Matrix& matrix) { return matrix.denominator() == 1; }
bool is_positive_definite(const Matrix& matrix);

// The positive rational multiple with coprime integer entries, of a matrix that is not zero.
IntegerMatrix primitive_part(const Matrix& matrix);

// The block of the given size whose first entry is at (row, column).
Matrix window(const Matrix& matrix, Index row, Index column, Index rows, Index columns);
inline Matrix row_of(const Matrix& matrix, Index row) {
  return window(matrix, row, 0, 1, matrix.columns());
}
Matrix columns_of(const Matrix& matrix, const std::vector<Index>& columns);

// The same entries, read row by row, in rows of another length.
Matrix reshaped(const Matrix& matrix, Index columns);

// Some matrices one below the other, side by side, or along the diagonal. There must be one.
Matrix stacked(const Matrices& parts);
Matrix side_by_side(const Matrices& parts);
Matrix block_diagonal(const Matrices& parts);

// The matrix times a block diagonal one whose blocks are all equal to the given one.
Matrix times_blocks(const Matrix& matrix, const Matrix& block);

}  // namespace schur
