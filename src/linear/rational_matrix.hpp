// Matrices over Q. Vectors are rows, and matrices act on the right.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "linear/matrices.hpp"

namespace schur {

using Matrix = RationalMatrix;
using Matrices = std::vector<Matrix>;

Matrix identity_matrix(Index size);
Matrix unit_vector(Index size, Index position);

Matrix operator*(const Matrix& left, const Matrix& right);
Matrix operator+(Matrix left, const Matrix& right);
Matrix scaled(Matrix matrix, const BigInt& numerator, const BigInt& denominator = 1);
Matrix transposed(const Matrix& matrix);
Matrix inverse(const Matrix& matrix);

bool is_identity(const Matrix& matrix);
bool is_integral(const Matrix& matrix);
bool is_positive_definite(const Matrix& matrix);

// The entries from a corner on, and the reverse.
Matrix window(const Matrix& matrix, Index row, Index column, Index rows, Index columns);
void place(Matrix& matrix, Index row, Index column, const Matrix& block);

inline Matrix row_of(const Matrix& matrix, Index row) {
  return window(matrix, row, 0, 1, matrix.columns());
}
Matrix columns_of(const Matrix& matrix, const std::vector<Index>& columns);

// One below the other. There must be at least one.
Matrix stacked(const Matrices& parts);

// The same entries, in rows of another length.
Matrix reshaped(const Matrix& matrix, Index columns);

// The matrix times a block diagonal one with equal blocks.
Matrix times_blocks(const Matrix& matrix, const Matrix& block);

struct ClearedMatrix {
  IntegerMatrix numerators;
  BigInt denominator;
};

ClearedMatrix cleared(const Matrix& matrix);
Matrix divided(const IntegerMatrix& numerators, const BigInt& denominator = 1);

// The least positive multiple that is integral, of a matrix that is not zero.
IntegerMatrix primitive_part(const Matrix& matrix);

Int residue(const fmpq* x, Int prime);

// A growing space of vectors modulo a prime. Those that are independent there are so over Q.
class Echelon {
 public:
  explicit Echelon(Int prime = (Int{1} << 61) - 1) : prime_(prime) {}

  // Whether the space has grown.
  bool add(const Integers& residues);
  bool add(const Matrix& matrix, Index row = 0);
  void add_rows(const Matrix& matrix);

  Index rank() const { return pivots_.size(); }

  // Columns on which the vectors are independent.
  const std::vector<Index>& pivots() const { return pivots_; }

 private:
  Int prime_;
  std::vector<std::vector<ulong>> rows_;
  std::vector<Index> pivots_;
};

}  // namespace schur
