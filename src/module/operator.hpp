// The matrix of a generator on a module modulo a prime. It is held by its entries other than zero
// if those are few, as in a monomial matrix, and otherwise in full.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "linear/modular_matrix.hpp"

namespace schur {

class Operator {
 public:
  struct Entry {
    std::uint32_t row;
    std::uint32_t column;
    BigInt residue;
  };

  explicit Operator(ModularMatrix square);

  // Each place may occur once.
  Operator(Index size, BigInt prime, std::vector<Entry> entries);

  Index size() const { return size_; }
  const BigInt& prime() const { return prime_; }

  Operator transposed() const;
  ModularMatrix dense() const;

  // A row may hold several vectors side by side.
  friend ModularMatrix operator*(const ModularMatrix& vectors, const Operator& matrix);

 private:
  Index size_;
  BigInt prime_;
  std::optional<ModularMatrix> dense_;
  std::vector<Entry> entries_;
};

// A module modulo a prime. There is at least one generator.
using Operators = std::vector<Operator>;

Operators operators_modulo(const Matrices& generators, Int prime);
Operators transposed(const Operators& generators);

}  // namespace schur
