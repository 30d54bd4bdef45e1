#include "linear/sparse_product.hpp"

#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

__extension__ using DoubleWord = __int128;

// FLINT holds an integer of so many bits in place.
constexpr Int inline_bits = FLINT_BITS - 2;

// Sums multiples of rows, in the narrowest integers that hold the result.
class RowSums {
 public:
  RowSums(Index length, Index terms, Int factor_bits, Int row_bits, const BigInt& modulus)
      : length_(static_cast<slong>(length)), terms_(terms), modulus_(modulus) {
    const Int bits = factor_bits + row_bits + static_cast<Int>(std::bit_width(terms));
    if (bits <= inline_bits) {
      single_.resize(length);
    } else if (std::max(factor_bits, row_bits) <= inline_bits && bits < Int{2} * FLINT_BITS) {
      double_.resize(length);
    }
    if (modulus != 0 && modulus.bits() <= inline_bits) {
      word_ = modulus.to_int();
      reciprocal_ = n_preinvert_limb(word_);
    }
  }

  bool is_in_words() const { return !single_.empty() || !double_.empty(); }

  // Sets a row of zeros to the sum of factors[j] row(j).
  template <class Row>
  void write(fmpz* sum, const fmpz* factors, Row row) {
    if (!single_.empty()) return write_by(single_, sum, factors, row);
    if (!double_.empty()) return write_by(double_, sum, factors, row);
    poll_interrupt();
    for (Index j = 0; j < terms_; ++j) {
      if (factors[j] != 0) _fmpz_vec_scalar_addmul_fmpz(sum, row(j), length_, factors + j);
    }
    if (modulus_ != 0) _fmpz_vec_scalar_mod_fmpz(sum, sum, length_, modulus_.raw());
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
      if (total[k] != 0) store(sum + k, std::exchange(total[k], 0));
    }
  }

  void store(fmpz* entry, DoubleWord x) const {
    const DoubleWord size = x < 0 ? -x : x;
    if (word_ != 0) {
      auto rest = static_cast<ulong>(size);
      if (size >= word_)
        rest = n_ll_mod_preinv(static_cast<ulong>(size >> FLINT_BITS), rest, word_, reciprocal_);
      *entry = static_cast<slong>(x < 0 && rest != 0 ? word_ - rest : rest);
      return;
    }
    if (size <= COEFF_MAX) {
      *entry = static_cast<slong>(x);
    } else {
      fmpz_set_signed_uiui(entry, static_cast<ulong>(x >> FLINT_BITS), static_cast<ulong>(x));
    }
    if (modulus_ != 0) fmpz_mod(entry, entry, modulus_.raw());
  }

  slong length_;
  Index terms_;
  const BigInt& modulus_;
  ulong word_ = 0;  // The modulus, if it is small.
  ulong reciprocal_ = 0;
  std::vector<slong> single_;
  std::vector<DoubleWord> double_;
};

// The share of the entries that are not zero.
double density(const IntegerMatrix& matrix) {
  Index count = 0;
  for (Index i = 0; i < matrix.rows(); ++i) {
    const fmpz* row = matrix.entry(i, 0);
    count += matrix.columns() - std::count(row, row + matrix.columns(), 0);
  }
  return static_cast<double>(count) / static_cast<double>(matrix.rows() * matrix.columns());
}

}  // namespace

IntegerMatrix reduced(IntegerMatrix matrix, const BigInt& modulus) {
  if (modulus != 0) fmpz_mat_scalar_mod_fmpz(matrix.raw(), matrix.raw(), modulus.raw());
  return matrix;
}

IntegerMatrix product(const IntegerMatrix& left, const IntegerMatrix& right,
                      const BigInt& modulus) {
  ensure(left.columns() == right.rows(), "the factors of a product fit");
  poll_interrupt();
  if (left.rows() == 0 || left.columns() == 0 || right.columns() == 0)
    return {left.rows(), right.columns()};
  const double share = density(left);
  if (left.rows() > 8 && 3 * density(right) < share)
    return transposed(product(transposed(right), transposed(left), modulus));
  const Int left_bits = left.bits();
  const Int right_bits = right.bits();
  RowSums sums(right.columns(), right.rows(), left_bits, right_bits, modulus);
  if (!sums.is_in_words() && share > 0.25) return reduced(left * right, modulus);
  require_room(static_cast<Int>(left.rows()) * static_cast<Int>(right.columns()),
               left_bits + right_bits);
  IntegerMatrix result(left.rows(), right.columns());
  for (Index i = 0; i < left.rows(); ++i)
    sums.write(result.entry(i, 0), left.entry(i, 0), [&](Index j) { return right.entry(j, 0); });
  return result;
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
