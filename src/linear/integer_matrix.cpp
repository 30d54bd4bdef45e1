#include "linear/integer_matrix.hpp"

#include <flint/fmpz_vec.h>

#include <numeric>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

constexpr Index largest_tiny_block = 16;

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

// Into entries that are zero. A number that fits a word is that word.
void copy_entries(fmpz* to, const fmpz* from, Index count) {
  for (Index j = 0; j < count; ++j) {
    if (COEFF_IS_MPZ(from[j])) {
      fmpz_set(to + j, from + j);
    } else {
      to[j] = from[j];
    }
  }
}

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
  require_room(static_cast<Int>(rows()) * static_cast<Int>(columns()), bits() + factor.bits());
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
  const Index run = std::gcd(columns, matrix.columns());
  for (Index position = 0; position < result.rows() * columns; position += run) {
    copy_entries(result.entry(position / columns, position % columns),
                 matrix.entry(position / matrix.columns(), position % matrix.columns()), run);
  }
  return result;
}

// FLINT's products spend most of their time on choosing a method, if one factor is tiny.
void add_product(fmpz* sum, const fmpz* run, const IntegerMatrix& block, Index first, Index rows) {
  const auto is_short = [](fmpz x) { return std::abs(x) < (slong{1} << 30); };
  for (Index a = 0; a < rows; ++a) {
    if (run[a] == 0) continue;
    const fmpz* row = block.entry(first + a, 0);
    for (Index b = 0; b < block.columns(); ++b) {
      if (is_short(run[a]) && is_short(row[b]) && std::abs(sum[b]) < (slong{1} << 60)) {
        sum[b] += run[a] * row[b];
      } else {
        fmpz_addmul(sum + b, run + a, row + b);
      }
    }
  }
}

IntegerMatrix times_blocks(const IntegerMatrix& matrix, const IntegerMatrix& block) {
  const Index runs = matrix.columns() / block.rows();
  if (block.rows() > largest_tiny_block)
    return reshaped(reshaped(matrix, block.rows()) * block, runs * block.columns());
  require_room(
      static_cast<Int>(matrix.rows()) * static_cast<Int>(runs) * static_cast<Int>(block.columns()),
      matrix.bits() + block.bits());
  IntegerMatrix product(matrix.rows(), runs * block.columns());
  for (Index i = 0; i < matrix.rows(); ++i) {
    poll_interrupt();
    for (Index k = 0; k < runs; ++k)
      add_product(product.entry(i, k * block.columns()), matrix.entry(i, k * block.rows()), block,
                  0, block.rows());
  }
  return product;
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
