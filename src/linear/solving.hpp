// Linear equations over Q. They are solved modulo primes, and each answer is checked exactly.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "arith/polynomials.hpp"
#include "linear/lifting.hpp"
#include "linear/subspace.hpp"

namespace schur {

// The X with X basis = vectors, for a square matrix that must be invertible.
Matrix coordinates_in(const Matrix& basis, const Matrix& vectors);
Matrix inverse(const Matrix& matrix);

// The same for many calls with one basis. The first inverts it modulo some primes, and after that
// each costs a product for each prime, and one for the check.
class Frame {
 public:
  explicit Frame(Matrix basis) : basis_(std::move(basis)) {}

  Matrix coordinates(const Matrix& vectors) const;

  // Nothing, at finitely many primes.
  const std::optional<ModularMatrix>& inverse_modulo(Int prime) const;

 private:
  Matrix basis_;
  mutable std::map<Int, std::optional<ModularMatrix>> inverses_;
};

// The same, if so many large primes find it.
std::optional<Matrix> small_coordinates_in(const Matrix& basis, const Matrix& vectors, Int primes);

// The combinations of some vectors that a linear map takes to the wanted rows, given the images of
// those vectors, which form an invertible matrix. The coefficients may be far larger than the
// result, and are never found. So `is_right` must judge each candidate.
Matrix combination_with_images(const Matrix& wanted, const Matrix& images, const Matrix& vectors,
                               const std::function<bool(const Matrix&)>& is_right);

// The positions of some independent columns. Unless the first prime is unlucky, they are the first
// basis of the column space.
std::vector<Index> independent_columns(const IntegerMatrix& matrix);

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

// As krylov in subspace.hpp, over Q. The polynomial is primitive.
struct ExactKrylov {
  Matrix rows;
  IntegerPolynomial polynomial;
};
ExactKrylov exact_krylov(Matrix vector, const std::function<Matrix(const Matrix&)>& times_a);

// Padded with zeros to the given length.
Matrix coefficient_row(const IntegerPolynomial& f, Index length);

}  // namespace schur
