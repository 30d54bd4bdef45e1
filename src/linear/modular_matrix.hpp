// Matrices over Z/m, for a modulus of any size. Vectors are rows. Over GF(2) the entries are
// packed.
#pragma once

#include <random>
#include <vector>

#include "linear/bit_matrix.hpp"
#include "linear/rational_matrix.hpp"

namespace schur {

// A source of random numbers, one for each search. It affects the time, and never what is proved.
using Chance = std::mt19937_64;

class ModularMatrix {
 public:
  // The zero matrix. Throws InputError if it is too large to hold.
  ModularMatrix(Index rows, Index columns, BigInt modulus);
  ModularMatrix(IntegerMatrix integers, const BigInt& modulus);

  // For entries that lie in [0, modulus) already.
  static ModularMatrix of_residues(IntegerMatrix residues, BigInt modulus);
  static ModularMatrix row(const Integers& entries, const BigInt& modulus);
  static ModularMatrix identity(Index size, const BigInt& modulus);
  static ModularMatrix random(Index rows, Index columns, const BigInt& modulus, Chance& chance);

  Index rows() const { return is_packed() ? bits_.rows() : residues_.rows(); }
  Index columns() const { return is_packed() ? bits_.columns() : residues_.columns(); }
  const BigInt& modulus() const { return modulus_; }

  // The entries lie in [0, modulus). Any integer may be set.
  BigInt get(Index i, Index j) const {
    return is_packed() ? BigInt(bits_.get(i, j) ? 1 : 0) : residues_.get(i, j);
  }
  void set(Index i, Index j, const BigInt& x);

  // Calls a function on all entries, as an IntegerMatrix. Only a packed matrix is copied for that.
  template <class Function>
  auto with_residues(Function function) const {
    return is_packed() ? function(residues()) : function(residues_);
  }
  IntegerMatrix residues() const { return residues(0, 0, rows(), columns()); }
  IntegerMatrix residues(Index row, Index column, Index rows, Index columns) const;

  // Overwrites the block whose first entry is at (row, column).
  void set_window(Index row, Index column, const ModularMatrix& block);

  bool is_zero() const { return *this == ModularMatrix(rows(), columns(), modulus_); }
  BigInt trace() const;

  // Adds a multiple of a matrix of the same size.
  void add(const ModularMatrix& term, const BigInt& factor = 1);
  ModularMatrix operator*(const ModularMatrix& other) const;
  bool operator==(const ModularMatrix& other) const = default;

 private:
  bool is_packed() const { return modulus_ == 2; }

  BigInt modulus_;
  IntegerMatrix residues_;  // One of these two is empty.
  BitMatrix bits_;
};

using ModularMatrices = std::vector<ModularMatrix>;

// The modulus must be prime to the denominator.
ModularMatrix modulo(const Matrix& matrix, const BigInt& modulus);

// The integers of least absolute value with these residues.
IntegerMatrix least_residues(const ModularMatrix& matrix);

ModularMatrix operator-(ModularMatrix left, const ModularMatrix& right);

// These are as for an IntegerMatrix.
ModularMatrix window(const ModularMatrix& matrix, Index row, Index column, Index rows,
                     Index columns);
ModularMatrix rows_of(const ModularMatrix& matrix, const std::vector<Index>& rows);
ModularMatrix columns_of(const ModularMatrix& matrix, const std::vector<Index>& columns);
ModularMatrix reshaped(const ModularMatrix& matrix, Index columns);
ModularMatrix transposed(const ModularMatrix& matrix, Index width = 1);
ModularMatrix times_blocks(const ModularMatrix& matrix, const ModularMatrix& block);
ModularMatrix stacked(const ModularMatrices& parts);

inline ModularMatrix row_of(const ModularMatrix& matrix, Index row) {
  return window(matrix, row, 0, 1, matrix.columns());
}
inline ModularMatrix in_one_row(const ModularMatrix& matrix) {
  return reshaped(matrix, matrix.rows() * matrix.columns());
}

}  // namespace schur
