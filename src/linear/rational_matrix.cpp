#include "linear/rational_matrix.hpp"

#include <flint/nmod_vec.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {

Matrix identity_matrix(Index size) {
  Matrix matrix(size, size);
  fmpq_mat_one(matrix.raw());
  return matrix;
}

Matrix unit_vector(Index size, Index position) {
  Matrix vector(1, size);
  vector.set(0, position, 1);
  return vector;
}

Matrix operator*(const Matrix& left, const Matrix& right) {
  if (is_identity(left)) return right;
  if (is_identity(right)) return left;
  const ClearedMatrix x = cleared(left);
  const ClearedMatrix y = cleared(right);
  return divided(x.numerators * y.numerators, x.denominator * y.denominator);
}

Matrix operator+(Matrix left, const Matrix& right) {
  fmpq_mat_add(left.raw(), left.raw(), right.raw());
  return left;
}

Matrix scaled(Matrix matrix, const BigInt& numerator, const BigInt& denominator) {
  fmpq_mat_scalar_mul_fmpz(matrix.raw(), matrix.raw(), numerator.raw());
  fmpq_mat_scalar_div_fmpz(matrix.raw(), matrix.raw(), denominator.raw());
  return matrix;
}

Matrix transposed(const Matrix& matrix) {
  Matrix result(matrix.columns(), matrix.rows());
  fmpq_mat_transpose(result.raw(), matrix.raw());
  return result;
}

Matrix inverse(const Matrix& matrix) {
  if (is_identity(matrix)) return matrix;
  poll_interrupt();
  Matrix result(matrix.rows(), matrix.rows());
  ensure(fmpq_mat_solve(result.raw(), matrix.raw(), identity_matrix(matrix.rows()).raw()) != 0,
         "the vectors of a basis are independent");
  return result;
}

bool is_identity(const Matrix& matrix) {
  return matrix.rows() == matrix.columns() && fmpq_mat_is_one(matrix.raw()) != 0;
}

bool is_integral(const Matrix& matrix) { return fmpq_mat_is_integral(matrix.raw()) != 0; }

// Without exchanges of rows, the pivots of fraction-free elimination are the leading minors.
bool is_positive_definite(const Matrix& matrix) {
  if (transposed(matrix) != matrix) return false;
  IntegerMatrix minors = cleared(matrix).numerators;
  std::vector<slong> rows(matrix.rows());
  std::iota(rows.begin(), rows.end(), 0);
  BigInt determinant;
  fmpz_mat_fflu(minors.raw(), determinant.raw(), rows.data(), minors.raw(), 0);
  for (Index i = 0; i < matrix.rows(); ++i) {
    if (rows[i] != static_cast<slong>(i) || minors.get(i, i) <= 0) return false;
  }
  return true;
}

Matrix window(const Matrix& matrix, Index row, Index column, Index rows, Index columns) {
  Matrix block(rows, columns);
  for (Index i = 0; i < rows; ++i) {
    for (Index j = 0; j < columns; ++j)
      fmpq_set(block.entry(i, j), matrix.entry(row + i, column + j));
  }
  return block;
}

void place(Matrix& matrix, Index row, Index column, const Matrix& block) {
  for (Index i = 0; i < block.rows(); ++i) {
    for (Index j = 0; j < block.columns(); ++j)
      fmpq_set(matrix.entry(row + i, column + j), block.entry(i, j));
  }
}

Matrix columns_of(const Matrix& matrix, const std::vector<Index>& columns) {
  Matrix result(matrix.rows(), columns.size());
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < columns.size(); ++j)
      fmpq_set(result.entry(i, j), matrix.entry(i, columns[j]));
  }
  return result;
}

Matrix stacked(const Matrices& parts) {
  Index rows = 0;
  for (const Matrix& part : parts) rows += part.rows();
  Matrix result(rows, parts.front().columns());
  rows = 0;
  for (const Matrix& part : parts) {
    place(result, rows, 0, part);
    rows += part.rows();
  }
  return result;
}

Matrix reshaped(const Matrix& matrix, Index columns) {
  const Index count = matrix.rows() * matrix.columns();
  Matrix result(count / columns, columns);
  for (Index k = 0; k < count; ++k) {
    fmpq_set(result.entry(k / columns, k % columns),
             matrix.entry(k / matrix.columns(), k % matrix.columns()));
  }
  return result;
}

Matrix times_blocks(const Matrix& matrix, const Matrix& block) {
  return reshaped(reshaped(matrix, block.rows()) * block,
                  matrix.columns() / block.rows() * block.columns());
}

ClearedMatrix cleared(const Matrix& matrix) {
  ClearedMatrix result{IntegerMatrix(matrix.rows(), matrix.columns()), 1};
  fmpq_mat_get_fmpz_mat_matwise(result.numerators.raw(), result.denominator.raw(), matrix.raw());
  return result;
}

IntegerMatrix primitive_part(const Matrix& matrix) {
  IntegerMatrix numerators = cleared(matrix).numerators;
  BigInt content;
  fmpz_mat_content(content.raw(), numerators.raw());
  fmpz_mat_scalar_divexact_fmpz(numerators.raw(), numerators.raw(), content.raw());
  return numerators;
}

Matrix divided(const IntegerMatrix& numerators, const BigInt& denominator) {
  Matrix result(numerators.rows(), numerators.columns());
  fmpq_mat_set_fmpz_mat_div_fmpz(result.raw(), numerators.raw(), denominator.raw());
  return result;
}

Int residue(const fmpq* x, Int prime) {
  const auto numerator = static_cast<Int>(fmpz_fdiv_ui(fmpq_numref(x), prime));
  if (fmpz_is_one(fmpq_denref(x)) != 0) return numerator;
  const auto denominator = static_cast<Int>(fmpz_fdiv_ui(fmpq_denref(x), prime));
  ensure(denominator != 0, "a large prime divides no denominator");
  return mul_mod(numerator, inverse_mod(denominator, prime), prime);
}

bool Echelon::add(const Integers& residues) {
  poll_interrupt();
  nmod_t modulus;
  nmod_init(&modulus, prime_);
  std::vector<ulong> vector(residues.begin(), residues.end());
  for (Index i = 0; i < rank(); ++i) {
    const Index pivot = pivots_[i];
    if (vector[pivot] == 0) continue;
    _nmod_vec_scalar_addmul_nmod(&vector[pivot], rows_[i].data(), std::ssize(rows_[i]),
                                 prime_ - vector[pivot], modulus);
  }
  while (!vector.empty() && vector.back() == 0) vector.pop_back();
  if (vector.empty()) return false;
  const auto first = std::ranges::find_if(vector, [](ulong x) { return x != 0; });
  pivots_.push_back(first - vector.begin());
  std::vector<ulong>& row = rows_.emplace_back(first, vector.end());
  _nmod_vec_scalar_mul_nmod(row.data(), row.data(), std::ssize(row), nmod_inv(*first, modulus),
                            modulus);
  return true;
}

bool Echelon::add(const Matrix& matrix, Index row) {
  const IntegerMatrix vector = cleared(row_of(matrix, row)).numerators;
  Integers residues(vector.columns());
  for (Index j = 0; j < residues.size(); ++j) residues[j] = residue(vector.get(0, j), prime_);
  return add(residues);
}

void Echelon::add_rows(const Matrix& matrix) {
  for (Index row = 0; row < matrix.rows(); ++row) add(matrix, row);
}

}  // namespace schur
