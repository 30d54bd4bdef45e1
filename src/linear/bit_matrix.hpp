// Matrices over GF(2), with 64 entries in a word.
#pragma once

#include <cstdint>
#include <vector>

#include "linear/integer_matrix.hpp"

namespace schur {

class BitMatrix {
 public:
  // The zero matrix.
  BitMatrix(Index rows, Index columns)
      : rows_(rows), columns_(columns), length_((columns + 63) / 64), words_(rows * length_) {}

  Index rows() const { return rows_; }
  Index columns() const { return columns_; }
  bool get(Index i, Index j) const { return (words_[i * length_ + j / 64] >> j % 64 & 1U) != 0; }

  // As for an IntegerMatrix. The entries of a block must be 0 or 1.
  IntegerMatrix window(Index row, Index column, Index rows, Index columns) const;
  void set_window(Index row, Index column, const IntegerMatrix& block);

  BitMatrix& operator+=(const BitMatrix& other);
  BitMatrix operator*(const BitMatrix& other) const;
  bool operator==(const BitMatrix& other) const = default;

 private:
  Index rows_;
  Index columns_;
  Index length_;  // The words in a row. Spare bits are zero.
  std::vector<std::uint64_t> words_;
};

}  // namespace schur
