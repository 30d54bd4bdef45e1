// Linear algebra modulo a prime of any size. A composite may stand in for the prime: all goes as
// for each of its factors at once, or else one of them comes to light.
#pragma once

#include <exception>
#include <utility>
#include <vector>

#include "linear/integer_matrix.hpp"

namespace schur {

struct FactorFound : std::exception {
  explicit FactorFound(BigInt proper) : factor(std::move(proper)) {}
  BigInt factor;
};

// The span of some rows, which have an identity matrix in the columns `pivots`.
struct Subspace {
  IntegerMatrix rows;
  std::vector<Index> pivots;

  Index dimension() const { return pivots.size(); }

  // Each vector less the combination of the rows that agrees with it at the pivots.
  IntegerMatrix remainders(const IntegerMatrix& vectors, const BigInt& modulus) const;
};

// Modulo a power of the prime, the rows must span a direct summand.
Subspace row_space(IntegerMatrix rows, const BigInt& prime, const BigInt& power);
inline Subspace row_space(IntegerMatrix rows, const BigInt& prime) {
  return row_space(std::move(rows), prime, prime);
}

// The v with v matrix = 0.
Subspace kernel(const IntegerMatrix& matrix, const BigInt& prime);

// The members of a subspace that a linear map kills, given the images of its rows.
Subspace kernel_within(const Subspace& space, const IntegerMatrix& images, const BigInt& prime);

// One matrix below the other.
IntegerMatrix stacked(const IntegerMatrix& upper, const IntegerMatrix& lower);

}  // namespace schur
