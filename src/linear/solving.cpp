#include "linear/solving.hpp"

#include <flint/fmpq.h>
#include <flint/ulong_extras.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"

namespace schur {
namespace {

ModularMatrix modulo(const IntegerMatrix& matrix, Int prime) {
  ModularMatrix image(matrix.rows(), matrix.columns(), prime);
  fmpz_mat_get_nmod_mat(image.raw(), matrix.raw());
  return image;
}

// The entries mostly share their denominator, so few of them need a reconstruction of their own.
// Sixteen bits are kept in reserve, so that a wrong candidate rarely costs an exact check.
std::optional<Matrix> reconstructed(IntegerMatrix images, const BigInt& modulus) {
  const Int most_bits = modulus.bits() / 2 - 8;
  BigInt denominator = 1;
  BigInt x;
  const auto clear = [&](Index i, Index j) {
    fmpz_mul(x.raw(), images.entry(i, j), denominator.raw());
    fmpz_smod(x.raw(), x.raw(), modulus.raw());
  };
  for (Index i = 0; i < images.rows(); ++i) {
    poll_interrupt();
    for (Index j = 0; j < images.columns(); ++j) {
      clear(i, j);
      if (x.bits() + denominator.bits() <= 2 * most_bits) continue;
      BigInt numerator;
      BigInt factor;
      if (_fmpq_reconstruct_fmpz(numerator.raw(), factor.raw(), big_mod(x, modulus).raw(),
                                 modulus.raw()) == 0)
        return std::nullopt;
      denominator *= factor;
      if (numerator.bits() + denominator.bits() > 2 * most_bits) return std::nullopt;
    }
  }
  images *= denominator;
  fmpz_mat_scalar_smod(images.raw(), images.raw(), modulus.raw());
  return Matrix(std::move(images), std::move(denominator));
}

// The X with square X = right.
Matrix left_quotient(const IntegerMatrix& square, const IntegerMatrix& right) {
  constexpr const char* fact = "the vectors of a basis are independent";
  if (square.rows() <= crossovers::size_for_elimination) {
    poll_interrupt();
    IntegerMatrix numerators(right.rows(), right.columns());
    BigInt denominator;
    ensure(fmpz_mat_solve(numerators.raw(), denominator.raw(), square.raw(), right.raw()) != 0,
           fact);
    return Matrix(std::move(numerators), std::move(denominator));
  }
  // Each prime that fails divides the determinant, which Hadamard's inequality bounds.
  Int failures_left = static_cast<Int>(square.rows()) * (square.bits() + 8) / 58 + 1;
  return lifted(
      [&](Int prime) -> std::optional<ModularMatrix> {
        ModularMatrix x(right.rows(), right.columns(), prime);
        if (nmod_mat_solve(x.raw(), modulo(square, prime).raw(), modulo(right, prime).raw()) != 0)
          return x;
        ensure(failures_left-- > 0, fact);
        return std::nullopt;
      },
      [&](const Matrix& x) {
        return Matrix(square * x.numerators(), x.denominator()) == Matrix(right);
      });
}

bool is_in_echelon_form(const EchelonForm& form) {
  for (Index i = 0; i < form.pivots.size(); ++i) {
    for (Index j = 0; j < form.pivots[i]; ++j) {
      if (*form.rows.numerators().entry(i, j) != 0) return false;
    }
  }
  return true;
}

}  // namespace

Int next_large_prime(Int previous) {
  return static_cast<Int>(n_nextprime(std::max(previous, Int{1} << 58), 1));
}

ModularMatrix modulo(const Matrix& matrix, Int prime) {
  ModularMatrix image = modulo(matrix.numerators(), prime);
  if (!is_integral(matrix)) {
    nmod_mat_scalar_mul(image.raw(), image.raw(),
                        inverse_mod(residue(matrix.denominator(), prime), prime));
  }
  return image;
}

std::optional<Matrix> ChineseRemainders::add(const ModularMatrix& image) {
  require_room(static_cast<Int>(image.rows()) * static_cast<Int>(image.columns()),
               modulus_.bits() + FLINT_BITS);
  if (images_) {
    fmpz_mat_CRT_ui(images_->raw(), images_->raw(), modulus_.raw(), image.raw(), 1);
  } else {
    fmpz_mat_set_nmod_mat(images_.emplace(image.rows(), image.columns()).raw(), image.raw());
  }
  modulus_ *= image.prime();
  return reconstructed(*images_, modulus_);
}

Matrix lifted(const std::function<std::optional<ModularMatrix>(Int prime)>& image,
              const std::function<bool(const Matrix&)>& is_right) {
  return lifted_within(image, is_right, std::numeric_limits<Int>::max()).value();
}

std::optional<Matrix> lifted_within(
    const std::function<std::optional<ModularMatrix>(Int prime)>& image,
    const std::function<bool(const Matrix&)>& is_right, Int primes, Int previous) {
  ChineseRemainders remainders;
  for (Int prime = next_large_prime(previous); primes-- > 0; prime = next_large_prime(prime)) {
    poll_interrupt();
    const std::optional<ModularMatrix> next = image(prime);
    if (!next) continue;
    std::optional<Matrix> candidate = remainders.add(*next);
    if (candidate && is_right(*candidate)) return candidate;
  }
  return std::nullopt;
}

Matrix coordinates_in(const Matrix& basis, const Matrix& vectors) {
  if (is_identity(basis)) return vectors;
  const Matrix x = left_quotient(transposed(basis.numerators()), transposed(vectors.numerators()));
  return scaled(transposed(x), basis.denominator(), vectors.denominator());
}

Matrix inverse(const Matrix& matrix) {
  return coordinates_in(matrix, identity_matrix(matrix.rows()));
}

std::optional<ModularMatrix> combination_modulo(Int prime, const Matrix& wanted,
                                                const Matrix& images, const Matrix& vectors) {
  ModularMatrix solution(wanted.columns(), wanted.rows(), prime);
  if (nmod_mat_solve(solution.raw(), modulo(transposed(images), prime).raw(),
                     modulo(transposed(wanted), prime).raw()) == 0)
    return std::nullopt;
  ModularMatrix coefficients(wanted.rows(), wanted.columns(), prime);
  nmod_mat_transpose(coefficients.raw(), solution.raw());
  return coefficients * modulo(vectors, prime);
}

std::vector<Index> pivot_columns(ModularMatrix matrix) {
  poll_interrupt();
  if (matrix.rows() == 0 || matrix.columns() == 0) return {};
  std::vector<Index> pivots(nmod_mat_rref(matrix.raw()));
  Index column = 0;
  for (Index i = 0; i < pivots.size(); ++i) {
    while (matrix.get(i, column) == 0) ++column;
    pivots[i] = column;
  }
  return pivots;
}

// One prime proposes an invertible minor. All but finitely many propose the right one.
EchelonForm echelon_form(const Matrix& matrix) {
  const IntegerMatrix& whole = matrix.numerators();
  for (Int prime = next_large_prime();; prime = next_large_prime(prime)) {
    std::vector<Index> pivots = pivot_columns(modulo(whole, prime));
    const IntegerMatrix tall = columns_of(whole, pivots);
    const IntegerMatrix rows = rows_of(whole, pivot_columns(modulo(transposed(tall), prime)));
    EchelonForm form{
        pivots.empty() ? Matrix(0, whole.columns()) : left_quotient(columns_of(rows, pivots), rows),
        std::move(pivots)};
    const bool spans = rows.rows() == whole.rows() || Matrix(tall) * form.rows == Matrix(whole);
    if (spans && is_in_echelon_form(form)) return form;
  }
}

Matrix coordinates_in_rows(const Matrix& rows, const Matrix& vectors) {
  const std::vector<Index> pivots = echelon_form(rows).pivots;
  Matrix coordinates = coordinates_in(columns_of(rows, pivots), columns_of(vectors, pivots));
  require(coordinates * rows == vectors, "a vector lies outside the space that must hold it");
  return coordinates;
}

Matrix null_space(const Matrix& matrix) {
  const auto [rows, pivots] = echelon_form(transposed(matrix));
  IntegerMatrix basis(matrix.rows() - pivots.size(), matrix.rows());
  Index found = 0;
  for (Index j = 0; j < matrix.rows(); ++j) {
    if (std::ranges::binary_search(pivots, j)) continue;
    basis.set(found, j, rows.denominator());
    for (Index i = 0; i < pivots.size(); ++i)
      fmpz_neg(basis.entry(found, pivots[i]), rows.numerators().entry(i, j));
    ++found;
  }
  return Matrix(std::move(basis), rows.denominator());
}

}  // namespace schur
