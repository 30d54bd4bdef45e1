#include "module/operator.hpp"

#include <utility>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "linear/product.hpp"
#include "linear/word_sums.hpp"

namespace schur {

Operator::Operator(ModularMatrix square) : size_(square.rows()), prime_(square.modulus()) {
  const Index most = size_ * size_ / crossovers::sparse_share_of_operators;
  for (std::uint32_t i = 0; i < size_ && entries_.size() <= most; ++i) {
    for (std::uint32_t j = 0; j < size_; ++j) {
      if (BigInt x = square.get(i, j); x != 0) entries_.push_back({i, j, std::move(x)});
    }
  }
  if (entries_.size() <= most) return;
  entries_ = {};
  dense_ = std::move(square);
}

Operator::Operator(Index size, BigInt prime, std::vector<Entry> entries)
    : size_(size), prime_(std::move(prime)), entries_(std::move(entries)) {
  if (entries_.size() > std::max(size, size * size / crossovers::sparse_share_of_operators))
    *this = Operator(dense());
}

Operator Operator::transposed() const {
  if (dense_) return Operator(schur::transposed(*dense_));
  Operator result = *this;
  for (Entry& entry : result.entries_) std::swap(entry.row, entry.column);
  return result;
}

ModularMatrix Operator::dense() const {
  if (dense_) return *dense_;
  IntegerMatrix result(size_, size_);
  for (const auto& [row, column, residue] : entries_) result.set(row, column, residue);
  return ModularMatrix::of_residues(std::move(result), prime_);
}

ModularMatrix operator*(const ModularMatrix& vectors, const Operator& matrix) {
  if (matrix.dense_)
    return vectors.columns() == matrix.size_ ? vectors * *matrix.dense_
                                             : times_blocks(vectors, *matrix.dense_);
  const BigInt& prime = matrix.prime_;
  const bool is_in_words = fits_double_word(matrix.size_, prime.bits(), prime.bits());
  const SumWriter writer(prime);
  std::vector<DoubleWord> sums(matrix.size_);
  IntegerMatrix images(vectors.rows(), vectors.columns());
  const auto move = [&](fmpz* to, const fmpz* from) {
    if (!is_in_words) {
      for (const auto& [i, j, x] : matrix.entries_) fmpz_addmul(to + j, from + i, x.raw());
      return;
    }
    for (const auto& [i, j, x] : matrix.entries_) sums[j] += DoubleWord{from[i]} * *x.raw();
    for (Index j = 0; j < matrix.size_; ++j) writer.write(to + j, std::exchange(sums[j], 0));
  };
  vectors.with_residues([&](const IntegerMatrix& rows) {
    for (Index i = 0; i < rows.rows(); ++i) {
      poll_interrupt();
      for (Index j = 0; j < rows.columns(); j += matrix.size_)
        move(images.entry(i, j), rows.entry(i, j));
    }
  });
  return is_in_words ? ModularMatrix::of_residues(std::move(images), prime)
                     : ModularMatrix(std::move(images), prime);
}

Operators operators_modulo(const Matrices& generators, Int prime) {
  Operators operators;
  for (const Matrix& g : generators) operators.emplace_back(modulo(g, prime));
  return operators;
}

Operators transposed(const Operators& generators) {
  Operators result;
  for (const Operator& g : generators) result.push_back(g.transposed());
  return result;
}

}  // namespace schur
