#include "linear/product.hpp"

#include <flint/fmpz_vec.h>

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/limb_product.hpp"
#include "linear/word_sums.hpp"

namespace schur {
namespace {

// Sums multiples of rows, in the narrowest integers that hold the result.
class RowSums {
 public:
  RowSums(Index length, Index terms, Int factor_bits, Int row_bits, const BigInt& modulus)
      : length_(static_cast<slong>(length)), terms_(terms), modulus_(&modulus), writer_(modulus) {
    if (bits_of_sum(terms, factor_bits, row_bits) <= inline_bits) {
      single_.resize(length);
    } else if (fits_double_word(terms, factor_bits, row_bits)) {
      double_.resize(length);
    }
  }

  // Sets a row of zeros to the sum of factors[j] row(j).
  template <class Row>
  void write(fmpz* sum, const fmpz* factors, Row row) {
    if (!single_.empty()) return write_by(single_, sum, factors, row);
    if (!double_.empty()) return write_by(double_, sum, factors, row);
    poll_interrupt();
    for (Index j = 0; j < terms_; ++j) {
      if (factors[j] != 0) _fmpz_vec_scalar_addmul_fmpz(sum, row(j), length_, factors + j);
    }
    if (*modulus_ != 0) _fmpz_vec_scalar_mod_fmpz(sum, sum, length_, modulus_->raw());
  }

 private:
  template <class Word, class Row>
  void write_by(std::vector<Word>& words, fmpz* sum, const fmpz* factors, Row row) const {
    Word* __restrict total = words.data();
    const slong length = length_;
    for (Index j = 0; j < terms_; ++j) {
      const slong factor = factors[j];
      if (factor == 0) continue;
      const fmpz* entries = row(j);
      for (slong k = 0; k < length; ++k) total[k] += Word{factor} * entries[k];
    }
    for (slong k = 0; k < length; ++k) {
      if (total[k] != 0) writer_.write(sum + k, std::exchange(total[k], 0));
    }
  }

  slong length_;
  Index terms_;
  const BigInt* modulus_;
  SumWriter writer_;
  std::vector<Int> single_;
  std::vector<DoubleWord> double_;
};

// The share of the entries that are not zero, in some rows that are spread evenly.
double density(const IntegerMatrix& matrix) {
  Index zeros = 0;
  Index entries = 0;
  for (Index i = 0; i < matrix.rows(); i += 1 + matrix.rows() / 16, entries += matrix.columns())
    zeros += std::count(matrix.entry(i, 0), matrix.entry(i, 0) + matrix.columns(), 0);
  return 1 - static_cast<double>(zeros) / static_cast<double>(entries);
}

// By estimates of the times, in nanoseconds.
ProductMethod cheapest_method(Operand left, Operand right) {
  const auto rows = static_cast<double>(left.matrix->rows());
  const auto inner = static_cast<double>(left.matrix->columns());
  const auto columns = static_cast<double>(right.matrix->columns());
  const bool is_in_words = fits_double_word(left.matrix->columns(), left.bits, right.bits);
  if (rows * inner * columns < 2000 && is_in_words) return ProductMethod::by_rows;
  const double step = is_in_words ? (left.bits + right.bits < 52 ? 0.6 : 1) : 12;
  const double dense = step * rows * inner * columns;
  const double by_rows = dense * density(*left.matrix) + rows * inner;
  const double by_columns =
      dense * density(*right.matrix) + 2 * (rows * inner + inner * columns + rows * columns);
  const double other = is_in_words ? LimbProduct(left, right).cost() : dense / 4;
  const double gain = std::min(by_rows, by_columns) - other;
  if (gain > 0 && !is_in_words) return ProductMethod::by_flint;
  // OpenBLAS is not loaded until it would have saved the time that loading takes.
  static double saved = 0;
  if (gain > 0 && (saved += gain) > 3e7) return ProductMethod::by_blas;
  return by_rows <= by_columns ? ProductMethod::by_rows : ProductMethod::by_columns;
}

IntegerMatrix multiplied(Operand first, Operand second, const BigInt& modulus,
                         ProductMethod method) {
  const IntegerMatrix& left = *first.matrix;
  const IntegerMatrix& right = *second.matrix;
  ensure(left.columns() == right.rows(), "the factors of a product fit");
  poll_interrupt();
  if (left.rows() == 0 || left.columns() == 0 || right.columns() == 0)
    return {left.rows(), right.columns()};
  require_room(static_cast<Int>(left.rows()) * static_cast<Int>(right.columns()),
               modulus == 0 ? first.bits + second.bits : modulus.bits());
  if (method == ProductMethod::cheapest) method = cheapest_method(first, second);
  if (method == ProductMethod::by_blas) return LimbProduct(first, second).run(modulus);
  if (method == ProductMethod::by_columns) {
    const IntegerMatrix new_left = transposed(right);
    const IntegerMatrix new_right = transposed(left);
    return transposed(multiplied({&new_left, second.bits}, {&new_right, first.bits}, modulus,
                                 ProductMethod::by_rows));
  }
  IntegerMatrix result(left.rows(), right.columns());
  if (method == ProductMethod::by_flint) {
    fmpz_mat_mul(result.raw(), left.raw(), right.raw());
    return reduced(std::move(result), modulus);
  }
  RowSums sums(right.columns(), right.rows(), first.bits, second.bits, modulus);
  for (Index i = 0; i < left.rows(); ++i)
    sums.write(result.entry(i, 0), left.entry(i, 0), [&](Index j) { return right.entry(j, 0); });
  return result;
}

}  // namespace

// Most entries are words that are smaller than the modulus.
IntegerMatrix reduced(IntegerMatrix matrix, const BigInt& modulus) {
  const Int word = modulus.bits() <= inline_bits ? modulus.to_int() : 0;
  for (Index i = 0; i < matrix.rows() && modulus != 0; ++i) {
    fmpz* row = matrix.entry(i, 0);
    for (Index j = 0; j < matrix.columns(); ++j) {
      if (std::abs(row[j]) < word) {
        row[j] += row[j] < 0 ? word : 0;
      } else {
        fmpz_mod(row + j, row + j, modulus.raw());
      }
    }
  }
  return matrix;
}

IntegerMatrix product(const IntegerMatrix& left, const IntegerMatrix& right, const BigInt& modulus,
                      ProductMethod method) {
  return multiplied({&left, left.bits()}, {&right, right.bits()}, modulus, method);
}

IntegerMatrix product_of_residues(const IntegerMatrix& left, const IntegerMatrix& right,
                                  const BigInt& modulus) {
  const Int centre = modulus.bits() <= inline_bits ? modulus.to_int() : 0;
  return multiplied({&left, modulus.bits(), centre}, {&right, modulus.bits(), centre}, modulus,
                    ProductMethod::cheapest);
}

MatrixFamily::MatrixFamily(std::vector<IntegerMatrix> members) : members_(std::move(members)) {
  for (const IntegerMatrix& member : members_) bits_ = std::max(bits_, member.bits());
}

IntegerMatrix MatrixFamily::combination(const IntegerMatrix& x, const BigInt& modulus) const {
  poll_interrupt();
  IntegerMatrix result(members_.front().rows(), members_.front().columns());
  require_room(static_cast<Int>(result.rows()) * static_cast<Int>(result.columns()),
               x.bits() + bits_);
  RowSums sums(result.columns(), size(), x.bits(), bits_, modulus);
  for (Index i = 0; i < result.rows(); ++i)
    sums.write(result.entry(i, 0), x.entry(0, 0), [&](Index j) { return members_[j].entry(i, 0); });
  return result;
}

// Row i of all the results is one product, with row i of all the members.
std::vector<IntegerMatrix> MatrixFamily::combinations(const IntegerMatrix& rows,
                                                      const BigInt& modulus) const {
  const Index columns = members_.front().columns();
  std::vector results(rows.rows(), IntegerMatrix(members_.front().rows(), columns));
  for (Index i = 0; i < members_.front().rows(); ++i) {
    IntegerMatrix slice(size(), columns);
    for (Index j = 0; j < size(); ++j)
      copy_entries(slice.entry(j, 0), members_[j].entry(i, 0), columns);
    slice = product(rows, slice, modulus);
    for (Index j = 0; j < rows.rows(); ++j)
      std::swap_ranges(slice.entry(j, 0), slice.entry(j, 0) + columns, results[j].entry(i, 0));
  }
  return results;
}

IntegerMatrix MatrixFamily::images(const IntegerMatrix& x, const BigInt& modulus) const {
  poll_interrupt();
  IntegerMatrix result(size(), members_.front().columns());
  require_room(static_cast<Int>(result.rows()) * static_cast<Int>(result.columns()),
               x.bits() + bits_);
  RowSums sums(result.columns(), x.columns(), x.bits(), bits_, modulus);
  for (Index j = 0; j < size(); ++j)
    sums.write(result.entry(j, 0), x.entry(0, 0), [&](Index i) { return members_[j].entry(i, 0); });
  return result;
}

}  // namespace schur
