#include "linear/integer_matrix.hpp"

#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/product.hpp"
#include "linear/word_sums.hpp"

namespace schur {
namespace {

constexpr Index largest_tiny_block = 16;

// Over a zero, which is not read: that would cost a second fault for each fresh page. A number that
// fits a word is that word.
void copy_entry(fmpz* to, const fmpz* from) {
  if (COEFF_IS_MPZ(*from)) return fmpz_init_set(to, from);
  *to = *from;
}

// Only a number that is no word begins with the bits 01.
bool are_words(const fmpz* entries, Index count) {
  ulong all = 0;
#pragma omp simd reduction(| : all)
  for (Index j = 0; j < count; ++j) all |= entries[j] & ~(entries[j] >> 1);
  return all >> inline_bits == 0;
}

void check_block(const IntegerMatrix& matrix, Index rows, Index columns) {
  ensure(rows <= matrix.rows() && columns <= matrix.columns(), "a block lies within its matrix");
}

}  // namespace

void copy_entries(fmpz* to, const fmpz* from, Index count) {
  if (are_words(from, count)) {
    std::copy_n(from, count, to);
    return;
  }
  for (Index j = 0; j < count; ++j) copy_entry(to + j, from + j);
}

void copy_matrix(fmpz_mat_struct* fresh, const fmpz_mat_struct* source) {
  fmpz_mat_init(fresh, source->r, source->c);
  for (slong i = 0; i < source->r && source->c > 0; ++i)
    copy_entries(fmpz_mat_entry(fresh, i, 0), fmpz_mat_entry(source, i, 0), source->c);
}

void add_residues(fmpz* sum, const fmpz* term, Index count, const BigInt& factor,
                  const BigInt& modulus) {
  if (COEFF_IS_MPZ(*modulus.raw())) {
    _fmpz_vec_scalar_addmul_fmpz(sum, term, static_cast<slong>(count), factor.raw());
    return _fmpz_vec_scalar_mod_fmpz(sum, sum, static_cast<slong>(count), modulus.raw());
  }
  const ulong m = *modulus.raw();
  const ulong multiple = *factor.raw();
  if (multiple == m - 1) {
#pragma omp simd
    for (Index j = 0; j < count; ++j)
      sum[j] -= term[j] - (static_cast<fmpz>(m) & ((sum[j] - term[j]) >> 63));
    return;
  }
  const ulong quotient = n_mulmod_precomp_shoup(multiple, m);
  for (Index j = 0; j < count; ++j) {
    const ulong x = sum[j] + n_mulmod_shoup(multiple, term[j], quotient, m);
    sum[j] = static_cast<fmpz>(std::min(x, x - m));
  }
}

std::vector<Index> first_positions(Index count) {
  std::vector<Index> positions(count);
  std::iota(positions.begin(), positions.end(), 0);
  return positions;
}

IntegerMatrix::IntegerMatrix(Index rows, Index columns) {
  require_room(static_cast<Int>(rows), static_cast<Int>(columns) * FLINT_BITS);
  fmpz_mat_init(fresh(), static_cast<slong>(rows), static_cast<slong>(columns));
}

IntegerMatrix IntegerMatrix::identity(Index size) {
  IntegerMatrix matrix(size, size);
  fmpz_mat_one(matrix.raw());
  return matrix;
}

// An entry that is no word has bit 62 set.
Int IntegerMatrix::bits() const {
  ulong all = 0;
  for (Index i = 0; i < rows() && columns() > 0; ++i) {
    const fmpz* row = entry(i, 0);
#pragma omp simd reduction(| : all)
    for (Index j = 0; j < columns(); ++j) all |= std::abs(row[j]);
  }
  return all <= COEFF_MAX ? static_cast<Int>(std::bit_width(all))
                          : std::abs(fmpz_mat_max_bits(raw()));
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
  return product(*this, other);
}

// In strips of rows, so that the columns which are read stay in the cache.
IntegerMatrix transposed(const IntegerMatrix& matrix, Index width) {
  constexpr Index strip = 32;
  IntegerMatrix result(matrix.columns() / width, matrix.rows() * width);
  for (Index first = 0; first < matrix.rows(); first += strip) {
    const Index end = std::min(first + strip, matrix.rows());
    for (Index j = 0; j < result.rows(); ++j) {
      fmpz* row = result.entry(j, 0);
      for (Index i = first; i < end; ++i) {
        for (Index a = 0; a < width; ++a)
          copy_entry(row + i * width + a, matrix.entry(i, j * width + a));
      }
    }
  }
  return result;
}

IntegerMatrix stacked(const IntegerMatrix& upper, const IntegerMatrix& lower) {
  IntegerMatrix whole(upper.rows() + lower.rows(), upper.columns());
  set_window(whole, 0, 0, upper);
  set_window(whole, upper.rows(), 0, lower);
  return whole;
}

IntegerMatrix window(const IntegerMatrix& matrix, Index row, Index column, Index rows,
                     Index columns) {
  check_block(matrix, row + rows, column + columns);
  IntegerMatrix block(rows, columns);
  for (Index i = 0; i < rows && columns > 0; ++i)
    copy_entries(block.entry(i, 0), matrix.entry(row + i, column), columns);
  return block;
}

void set_window(IntegerMatrix& matrix, Index row, Index column, const IntegerMatrix& block) {
  check_block(matrix, row + block.rows(), column + block.columns());
  for (Index i = 0; i < block.rows() && block.columns() > 0; ++i) {
    fmpz* target = matrix.entry(row + i, column);
    if (!are_words(target, block.columns()))
      _fmpz_vec_zero(target, static_cast<slong>(block.columns()));
    copy_entries(target, block.entry(i, 0), block.columns());
  }
}

IntegerMatrix rows_of(const IntegerMatrix& matrix, const std::vector<Index>& rows) {
  IntegerMatrix result(rows.size(), matrix.columns());
  for (Index i = 0; i < rows.size() && matrix.columns() > 0; ++i)
    copy_entries(result.entry(i, 0), matrix.entry(rows[i], 0), matrix.columns());
  return result;
}

IntegerMatrix columns_of(const IntegerMatrix& matrix, const std::vector<Index>& columns) {
  IntegerMatrix result(matrix.rows(), columns.size());
  for (Index i = 0; i < matrix.rows() && !columns.empty(); ++i) {
    fmpz* to = result.entry(i, 0);
    const fmpz* from = matrix.entry(i, 0);
    for (const Index j : columns) copy_entry(to++, from + j);
  }
  return result;
}

IntegerMatrix reshaped(const IntegerMatrix& matrix, Index columns) {
  IntegerMatrix result(matrix.rows() * matrix.columns() / columns, columns);
  for (Index i = 0, row = 0, column = 0; i < matrix.rows(); ++i) {
    for (Index j = 0, run = 0; j < matrix.columns(); j += run) {
      run = std::min(matrix.columns() - j, columns - column);
      copy_entries(result.entry(row, column), matrix.entry(i, j), run);
      column += run;
      if (column == columns) std::tie(row, column) = std::pair(row + 1, 0);
    }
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
  const Index width = block.columns();
  if (block.rows() > largest_tiny_block ||
      bits_of_sum(block.rows(), matrix.bits(), block.bits()) > inline_bits)
    return reshaped(reshaped(matrix, block.rows()) * block, runs * width);
  IntegerMatrix product(matrix.rows(), runs * width);
  for (Index i = 0; i < matrix.rows(); ++i) {
    poll_interrupt();
    for (Index k = 0; k < block.rows() * width; ++k) {
      const fmpz factor = *block.entry(k / width, k % width);
      if (factor == 0) continue;
      fmpz* sum = product.entry(i, k % width);
      const fmpz* term = matrix.entry(i, k / width);
      for (Index run = 0, step = block.rows(); run < runs; ++run)
        sum[run * width] += factor * term[run * step];
    }
  }
  return product;
}

}  // namespace schur
