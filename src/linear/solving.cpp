#include "linear/solving.hpp"

#include <algorithm>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

// A prime at which an invertible matrix is singular divides the determinant, which Hadamard's
// inequality bounds.
Int most_singular_primes(const IntegerMatrix& square) {
  return static_cast<Int>(square.rows()) * (square.bits() + 8) / 20 + 1;
}

std::optional<Matrix> lifted_quotient(const IntegerMatrix& square, const IntegerMatrix& right,
                                      Primes primes, Patience patience) {
  return lifted(
      [&](Int prime) {
        return solution({square, prime}, {right, prime});
      },
      [&](const Matrix& x) {
        if (is_integral(x)) return square * x.numerators() == right;
        return square * x.numerators() == scaled(Matrix(right), x.denominator()).numerators();
      },
      std::move(primes), patience);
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
  std::optional<Matrix> x = lifted_quotient(square, right, Primes::for_size(square.rows()),
                                            {.misses = most_singular_primes(square)});
  ensure(x.has_value(), fact);
  return std::move(*x);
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

Matrix coordinates_in(const Matrix& basis, const Matrix& vectors) {
  if (is_identity(basis)) return vectors;
  const Matrix x = left_quotient(transposed(basis.numerators()), transposed(vectors.numerators()));
  return scaled(transposed(x), basis.denominator(), vectors.denominator());
}

Matrix inverse(const Matrix& matrix) {
  return coordinates_in(matrix, identity_matrix(matrix.rows()));
}

Matrix Frame::coordinates(const Matrix& vectors) const {
  Primes primes = Primes::for_size(basis_.rows());
  primes.avoided = vectors.denominator();
  const auto image = [&](Int prime) {
    const std::optional<ModularMatrix>& back = inverse_modulo(prime);
    return back ? std::optional(modulo(vectors, prime) * *back) : std::nullopt;
  };
  std::optional<Matrix> x =
      lifted(image, [&](const Matrix& candidate) { return candidate * basis_ == vectors; }, primes,
             {.misses = most_singular_primes(basis_.numerators())});
  ensure(x.has_value(), "the vectors of a basis are independent");
  return std::move(*x);
}

const std::optional<ModularMatrix>& Frame::inverse_modulo(Int prime) const {
  if (!inverses_.contains(prime))
    inverses_[prime] =
        residue(basis_.denominator(), prime) == 0 ? std::nullopt : inverse(modulo(basis_, prime));
  return inverses_[prime];
}

std::optional<Matrix> small_coordinates_in(const Matrix& basis, const Matrix& vectors, Int primes) {
  const std::optional<Matrix> x = lifted_quotient(
      transposed(basis.numerators()), transposed(vectors.numerators()), {}, {.primes = primes});
  if (!x) return std::nullopt;
  return scaled(transposed(*x), basis.denominator(), vectors.denominator());
}

Matrix combination_with_images(const Matrix& wanted, const Matrix& images, const Matrix& vectors,
                               const std::function<bool(const Matrix&)>& is_right) {
  Primes primes = Primes::for_size(images.rows());
  primes.avoided = wanted.denominator() * images.denominator() * vectors.denominator();
  const auto image = [&](Int prime) -> std::optional<ModularMatrix> {
    const auto x = solution(transposed(modulo(images, prime)), transposed(modulo(wanted, prime)));
    if (!x) return std::nullopt;
    return transposed(*x) * modulo(vectors, prime);
  };
  std::optional<Matrix> result =
      lifted(image, is_right, primes, {.misses = most_singular_primes(images.numerators())});
  ensure(result.has_value(), "the images of a basis are independent");
  return std::move(*result);
}

std::vector<Index> independent_columns(const IntegerMatrix& matrix) {
  return Subspace({matrix, large_prime()}).pivots();
}

// One prime proposes an invertible minor. All but finitely many propose the right one.
EchelonForm echelon_form(const Matrix& matrix) {
  const IntegerMatrix& whole = matrix.numerators();
  for (Primes primes = Primes::for_size(std::min(whole.rows(), whole.columns()));;) {
    Subspace span(whole.columns(), primes.next());
    const IntegerMatrix rows = rows_of(whole, span.add_rows({whole, span.modulus()}));
    std::vector<Index> pivots = span.pivots();
    const IntegerMatrix tall = columns_of(whole, pivots);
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

// A prime tells when the next row may be dependent. If it is not, another takes over.
ExactKrylov exact_krylov(Matrix vector, const std::function<Matrix(const Matrix&)>& times_a) {
  Matrices rows{std::move(vector)};
  for (Primes primes;;) {
    Subspace span(rows.front().columns(), primes.next());
    for (Index i = 0; span.add(rows[i]); ++i) {
      if (i + 1 == rows.size()) rows.push_back(times_a(rows[i]));
    }
    if (span.dimension() + 1 < rows.size()) continue;
    const Matrix all = stacked(rows);
    const Matrix relation = null_space(columns_of(all, span.pivots()));
    if (!(relation * all).is_zero()) continue;
    BigIntegers coefficients;
    const IntegerMatrix primitive = primitive_part(relation);
    for (Index j = 0; j < rows.size(); ++j) coefficients.push_back(primitive.get(0, j));
    return {window(all, 0, 0, rows.size() - 1, all.columns()), IntegerPolynomial(coefficients)};
  }
}

Matrix coefficient_row(const IntegerPolynomial& f, Index length) {
  IntegerMatrix row(1, length);
  for (Int j = 0; j <= f.degree(); ++j) row.set(0, j, f.coefficient(j));
  return Matrix(std::move(row));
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
