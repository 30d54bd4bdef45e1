// Square matrices modulo a prime that are held by their entries other than zero. A product costs
// one multiplication for each of those, so a dense matrix loses little by being held in this way.
#pragma once

#include <cstdint>
#include <vector>

#include "linear/modular_matrix.hpp"

namespace schur {

class SparseMatrix {
 public:
  // The zero matrix.
  SparseMatrix(Index size, Int prime) : columns_(size), prime_(prime) {}
  explicit SparseMatrix(const ModularMatrix& square);

  Index size() const { return columns_.size(); }

  // Sets an entry that was zero to a residue.
  void insert(Index row, Index column, Int residue);

  SparseMatrix transposed() const;
  ModularMatrix dense() const;

  friend ModularMatrix operator*(const ModularMatrix& vectors, const SparseMatrix& matrix);

 private:
  struct Column {
    std::vector<std::uint32_t> rows;
    std::vector<ulong> residues;
  };

  std::vector<Column> columns_;
  Int prime_;
};

using SparseMatrices = std::vector<SparseMatrix>;

}  // namespace schur
