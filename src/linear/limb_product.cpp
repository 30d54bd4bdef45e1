#include "linear/limb_product.hpp"

#include <algorithm>
#include <limits>

#include "arith/interrupt.hpp"
#include "linear/blas.hpp"
#include "linear/word_sums.hpp"

namespace schur {
namespace {

constexpr Int float_bits = std::numeric_limits<float>::digits;
constexpr Int double_bits = std::numeric_limits<double>::digits;

// The left factor goes to BLAS in panels of rows with so many multiplications. That bounds the
// memory and the wait for an interrupt.
constexpr Index multiplications_in_a_panel = Index{1} << 31;
constexpr Index entries_in_a_panel = Index{1} << 21;

// The digits of a row, each of absolute value at most 2^(width - 1), in rows that lie one after
// another.
template <class Real>
void write_digits(Real* digits, const fmpz* row, Index length, Int centre, Int limbs, Int width) {
  const Int half = centre / 2;
  for (Index j = 0; j < length; ++j) {
    Int x = row[j] > half ? row[j] - centre : row[j];
    for (Int a = 0; a + 1 < limbs; ++a) {
      const Int higher = (x + (Int{1} << (width - 1))) >> width;
      digits[a * length + j] = static_cast<Real>(x - (higher << width));
      x = higher;
    }
    digits[(limbs - 1) * length + j] = static_cast<Real>(x);
  }
}

}  // namespace

Int LimbProduct::exact_bits() const {
  return bits_of_sum(left_.factor.matrix->columns(), left_.width() - 1, right_.width() - 1);
}

// The cut with the fewest products of limbs.
LimbProduct::LimbProduct(Operand left, Operand right) : left_{left}, right_{right} {
  for (Int products = 1;; ++products) {
    for (left_.limbs = 1; left_.limbs <= products; ++left_.limbs) {
      right_.limbs = products / left_.limbs;
      if (exact_bits() <= double_bits) return;
    }
  }
}

double LimbProduct::cost() const {
  const auto rows = static_cast<double>(left_.factor.matrix->rows() * left_.limbs);
  const auto inner = static_cast<double>(left_.factor.matrix->columns());
  const auto columns = static_cast<double>(right_.factor.matrix->columns() * right_.limbs);
  return 1000 + 0.05 * rows * inner * columns +
         2.5 * (rows * inner + inner * columns + rows * columns);
}

template <class Real, class Sum>
IntegerMatrix LimbProduct::run_in(const BigInt& modulus) const {
  const IntegerMatrix& left = *left_.factor.matrix;
  const IntegerMatrix& right = *right_.factor.matrix;
  const Index inner = left.columns();
  const Index columns = right.columns();
  FloatingMatrix<Real> right_digits(inner, columns * right_.limbs);
  for (Index k = 0; k < inner; ++k)
    write_digits(right_digits.row(k), right.entry(k, 0), columns, right_.factor.centre,
                 right_.limbs, right_.width());

  IntegerMatrix result(left.rows(), columns);
  const SumWriter writer(modulus);
  const Index panel =
      std::max<Index>(std::min(4 * multiplications_in_a_panel / inner, entries_in_a_panel) /
                          std::max(right_digits.columns, inner),
                      128) /
      left_.limbs;
  std::vector<Sum> sums(columns);
  for (Index first = 0; first < left.rows(); first += panel) {
    poll_interrupt();
    const Index rows = std::min(panel, left.rows() - first);
    FloatingMatrix<Real> left_digits(rows * left_.limbs, inner);
    for (Index i = 0; i < rows; ++i)
      write_digits(left_digits.row(i * left_.limbs), left.entry(first + i, 0), inner,
                   left_.factor.centre, left_.limbs, left_.width());
    const FloatingMatrix<Real> products = blas_product(left_digits, right_digits);
    for (Index i = 0; i < rows; ++i) {
      for (Int k = 0; k < left_.limbs * right_.limbs; ++k) {
        const Real* digits = products.row(i * left_.limbs) + k * columns;
        const Sum place =
            Sum{1} << (k / right_.limbs * left_.width() + k % right_.limbs * right_.width());
        for (Index j = 0; j < columns; ++j) sums[j] += static_cast<Int>(digits[j]) * place;
      }
      fmpz* entries = result.entry(first + i, 0);
      for (Index j = 0; j < columns; ++j) writer.write(entries + j, std::exchange(sums[j], 0));
    }
  }
  return result;
}

IntegerMatrix LimbProduct::run(const BigInt& modulus) const {
  if (left_.limbs * right_.limbs > 1) return run_in<double, DoubleWord>(modulus);
  return exact_bits() <= float_bits ? run_in<float, Int>(modulus) : run_in<double, Int>(modulus);
}

}  // namespace schur
