#include "linear/bit_matrix.hpp"

#include <algorithm>
#include <bit>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

void add_words(std::uint64_t* sum, const std::uint64_t* x, const std::uint64_t* y, Index length) {
#pragma omp simd
  for (Index k = 0; k < length; ++k) sum[k] = x[k] ^ y[k];
}

}  // namespace

IntegerMatrix BitMatrix::window(Index row, Index column, Index rows, Index columns) const {
  IntegerMatrix block(rows, columns);
  for (Index i = 0; i < rows; ++i) {
    fmpz* entries = block.entry(i, 0);
    for (Index j = 0; j < columns; ++j) entries[j] = get(row + i, column + j) ? 1 : 0;
  }
  return block;
}

void BitMatrix::set_window(Index row, Index column, const IntegerMatrix& block) {
  for (Index i = 0; i < block.rows(); ++i) {
    const fmpz* entries = block.entry(i, 0);
    for (Index j = column; j < column + block.columns(); ++j) {
      std::uint64_t& word = words_[(row + i) * length_ + j / 64];
      word ^= ((word >> j % 64 ^ static_cast<std::uint64_t>(*entries++)) & 1U) << j % 64;
    }
  }
}

BitMatrix& BitMatrix::operator+=(const BitMatrix& other) {
  add_words(words_.data(), words_.data(), other.words_.data(), words_.size());
  return *this;
}

// The method of the four Russians: all sums of a few rows of the right factor are listed first.
BitMatrix BitMatrix::operator*(const BitMatrix& other) const {
  const Index together = rows_ < 16 ? 1 : rows_ < 256 ? 4 : 8;
  const Index length = other.length_;
  BitMatrix product(rows_, other.columns_);
  std::vector<std::uint64_t> sums(length << together);
  for (Index first = 0; first < columns_ && length > 0; first += together) {
    if (first % 1024 == 0) poll_interrupt();
    const Index count = Index{1} << std::min(together, columns_ - first);
    for (Index s = 1; s < count; ++s) {
      add_words(&sums[s * length], &sums[(s & (s - 1)) * length],
                &other.words_[(first + std::countr_zero(s)) * length], length);
    }
    for (Index i = 0; i < rows_; ++i) {
      const Index s = words_[i * length_ + first / 64] >> first % 64 & (count - 1);
      std::uint64_t* row = &product.words_[i * length];
      if (s != 0) add_words(row, row, &sums[s * length], length);
    }
  }
  return product;
}

}  // namespace schur
