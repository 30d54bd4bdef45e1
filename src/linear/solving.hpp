// Linear equations over Q. They are solved modulo primes, at a cost that follows the size of the
// answer and not that of the minors. Each answer is checked exactly.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "linear/modular_matrix.hpp"
#include "linear/rational_matrix.hpp"

namespace schur {

// The primes that are used, from the first on. They have 59 bits, with which FLINT is fastest.
Int next_large_prime(Int previous = 0);

// The prime must not divide the denominator.
ModularMatrix modulo(const Matrix& matrix, Int prime);

// A rational matrix from its images modulo primes, by the Chinese remainder theorem and rational
// reconstruction.
class ChineseRemainders {
 public:
  // Gives a matrix with all the images so far, if one is small enough to be the likely answer.
  std::optional<Matrix> add(const ModularMatrix& image);

 private:
  std::optional<IntegerMatrix> images_;
  BigInt modulus_ = 1;
};

// The same, for the large primes. `image` may pass over finitely many primes, and must be right at
// all others. It goes on until `is_right` accepts a candidate.
Matrix lifted(const std::function<std::optional<ModularMatrix>(Int prime)>& image,
              const std::function<bool(const Matrix&)>& is_right);

// The same with at most so many primes, from the one after `previous` on; or nothing.
std::optional<Matrix> lifted_within(
    const std::function<std::optional<ModularMatrix>(Int prime)>& image,
    const std::function<bool(const Matrix&)>& is_right, Int primes, Int previous = 0);

// The X with X basis = vectors, for a square matrix that must be invertible.
Matrix coordinates_in(const Matrix& basis, const Matrix& vectors);
Matrix inverse(const Matrix& matrix);

// Modulo a prime: the combination of some vectors that a linear map takes to each wanted row,
// given their images, which form a square matrix. There is none if that is singular.
std::optional<ModularMatrix> combination_modulo(Int prime, const Matrix& wanted,
                                                const Matrix& images, const Matrix& vectors);

// The positions of the first columns that are independent, and so of a basis of the column space.
std::vector<Index> pivot_columns(ModularMatrix matrix);

// The reduced row echelon form, without its zero rows.
struct EchelonForm {
  Matrix rows;
  std::vector<Index> pivots;
};
EchelonForm echelon_form(const Matrix& matrix);

// The X with X rows = vectors, for independent rows. Throws InputError if there is none.
Matrix coordinates_in_rows(const Matrix& rows, const Matrix& vectors);

// A basis of the v with v matrix = 0, as rows. There may be none.
Matrix null_space(const Matrix& matrix);

}  // namespace schur
