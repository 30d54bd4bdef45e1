#include "linear/integer_matrix.hpp"

#include <flint/fmpz_vec.h>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

// A block of a matrix, which shares its entries.
class View {
 public:
  View(const IntegerMatrix& matrix, Index row, Index column, Index rows, Index columns) {
    ensure(row + rows <= matrix.rows() && column + columns <= matrix.columns(),
           "a block lies within its matrix");
    fmpz_mat_window_init(&view_, matrix.raw(), static_cast<slong>(row), static_cast<slong>(column),
                         static_cast<slong>(row + rows), static_cast<slong>(column + columns));
  }
  View(const View&) = delete;
  View& operator=(const View&) = delete;
  ~View() { fmpz_mat_window_clear(&view_); }

  fmpz_mat_struct* raw() { return &view_; }

 private:
  fmpz_mat_struct view_{};
};

}  // namespace

IntegerMatrix::IntegerMatrix(Index rows, Index columns) {
  require_room(static_cast<Int>(rows), static_cast<Int>(columns) * FLINT_BITS);
  fmpz_mat_init(fresh(), static_cast<slong>(rows), static_cast<slong>(columns));
}

IntegerMatrix IntegerMatrix::identity(Index size) {
  IntegerMatrix matrix(size, size);
  fmpz_mat_one(matrix.raw());
  return matrix;
}

BigInt IntegerMatrix::content() const {
  BigInt divisor;
  fmpz_mat_content(divisor.raw(), raw());
  return divisor;
}

IntegerMatrix& IntegerMatrix::operator+=(const IntegerMatrix& other) {
  ensure(rows() == other.rows() && columns() == other.columns(), "the terms of a sum fit");
  fmpz_mat_add(raw(), raw(), other.raw());
  return *this;
}

IntegerMatrix& IntegerMatrix::operator*=(const BigInt& factor) {
  if (factor == 1) return *this;
  require_room(static_cast<Int>(rows() * columns()), bits() + factor.bits());
  fmpz_mat_scalar_mul_fmpz(raw(), raw(), factor.raw());
  return *this;
}

IntegerMatrix& IntegerMatrix::operator/=(const BigInt& exact_divisor) {
  ensure(exact_divisor != 0, "a divisor is not zero");
  if (exact_divisor != 1) fmpz_mat_scalar_divexact_fmpz(raw(), raw(), exact_divisor.raw());
  return *this;
}

IntegerMatrix IntegerMatrix::operator*(const IntegerMatrix& other) const {
  ensure(columns() == other.rows(), "the factors of a product fit");
  poll_interrupt();
  IntegerMatrix product(rows(), other.columns());
  require_room(static_cast<Int>(rows()) * static_cast<Int>(other.columns()), bits() + other.bits());
  fmpz_mat_mul(product.raw(), raw(), other.raw());
  return product;
}

IntegerMatrix transposed(const IntegerMatrix& matrix) {
  IntegerMatrix result(matrix.columns(), matrix.rows());
  fmpz_mat_transpose(result.raw(), matrix.raw());
  return result;
}

IntegerMatrix window(const IntegerMatrix& matrix, Index row, Index column, Index rows,
                     Index columns) {
  IntegerMatrix block(rows, columns);
  fmpz_mat_set(block.raw(), View(matrix, row, column, rows, columns).raw());
  return block;
}

void set_window(IntegerMatrix& matrix, Index row, Index column, const IntegerMatrix& block) {
  fmpz_mat_set(View(matrix, row, column, block.rows(), block.columns()).raw(), block.raw());
}

IntegerMatrix rows_of(const IntegerMatrix& matrix, const std::vector<Index>& rows) {
  IntegerMatrix result(rows.size(), matrix.columns());
  for (Index i = 0; i < rows.size() && matrix.columns() > 0; ++i) {
    _fmpz_vec_set(result.entry(i, 0), matrix.entry(rows[i], 0), matrix.raw()->c);
  }
  return result;
}

IntegerMatrix columns_of(const IntegerMatrix& matrix, const std::vector<Index>& columns) {
  IntegerMatrix result(matrix.rows(), columns.size());
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < columns.size(); ++j)
      fmpz_set(result.entry(i, j), matrix.entry(i, columns[j]));
  }
  return result;
}

IntegerMatrix reshaped(const IntegerMatrix& matrix, Index columns) {
  IntegerMatrix result(matrix.rows() * matrix.columns() / columns, columns);
  Index position = 0;
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < matrix.columns(); ++j, ++position) {
      const fmpz* x = matrix.entry(i, j);
      if (*x != 0) fmpz_set(result.entry(position / columns, position % columns), x);
    }
  }
  return result;
}

Integers residues(const IntegerMatrix& matrix, Index row, Int prime) {
  Integers vector(matrix.columns());
  for (Index j = 0; j < vector.size(); ++j) {
    const fmpz* x = matrix.entry(row, j);
    if (*x != 0) vector[j] = static_cast<Int>(fmpz_fdiv_ui(x, prime));
  }
  return vector;
}

}  // namespace schur
