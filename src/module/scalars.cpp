#include "module/scalars.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "arith/errors.hpp"
#include "field/finite_field.hpp"
#include "linear/solving.hpp"
#include "module/multiples.hpp"

namespace schur {
namespace {

// A computation that can succeed fails at so many large primes only by design of the input.
constexpr Int most_failing_primes = 8;

}  // namespace

ModularMatrix ScalarImage::vectors(const Matrix& exact) const {
  ModularMatrix runs = modulo(exact, prime());
  const Index degree = description_.rows();
  if (degree == width()) return runs;
  return times_blocks(runs, description_);
}

ModularMatrix ScalarImage::multiples(ModularMatrix vectors) const {
  if (width() == 1) return vectors;
  ModularMatrix result(vectors.rows(), vectors.columns() * width(), prime());
  for (Index a = 0; a < width(); ++a) {
    if (a > 0) vectors = times_blocks(vectors, generator());
    result.set_window(0, a * vectors.columns(), vectors);
  }
  return reshaped(result, vectors.columns());
}

Conjugates::Conjugates(Matrix exact, const NumberField& subfield, const NumberField& field)
    : exact_(std::move(exact)), inclusion_(inclusion(subfield, field)) {}

ModularMatrix Conjugates::at(const ScalarImage& image) const {
  const BigInt& prime = image.prime();
  const Index run = inclusion_.rows();
  if (!images_ || images_->modulus() != prime) {
    images_ = modulo(exact_, prime);
    if (run > 1)
      images_ =
          transposed(modulo(inclusion_, prime) * *image.all_) * transposed(reshaped(*images_, run));
  }
  return run == 1 ? *images_ : reshaped(row_of(*images_, image.position_), exact_.columns() / run);
}

Scalars Scalars::avoiding(const BigInt& number) const {
  Scalars result = *this;
  result.avoided_ = lcm(avoided_, number);
  return result;
}

Scalars::Scalars(const BigInt& prime, const BigIntegers& modulus) {
  const Index degree = FiniteField(prime, modulus).degree();
  ModularMatrix companion(degree, degree, prime);
  for (Index a = 0; a < degree; ++a) {
    if (a > 0) companion.set(a - 1, a, 1);
    companion.set(degree - 1, a, -modulus[a]);
  }
  finite_.emplace(std::move(companion));
}

const ScalarImage& Scalars::finite() const {
  require(finite_.has_value(), "the field must be finite");
  return *finite_;
}

Primes Scalars::primes(Index size) const {
  return {Primes::for_size(size).small, std::lcm(field_->level(), 2), avoided_};
}

Scalars::SplitPrime& Scalars::split(Int prime) const {
  if (const auto known = primes_->find(prime); known != primes_->end()) return known->second;
  const Int conductor = field_->level();
  const Integers powers = PrimeField(conductor, prime - 2).roots_of_unity(conductor);
  const Integers units = field_->automorphisms_over(AbelianField::rationals());
  SplitPrime result{{}, ModularMatrix(degree(), degree(), prime), {}};
  for (Index s = 0; s < degree(); ++s) {
    for (Index a = 0; a < degree(); ++a) {
      for (const Int j : field_->basis_exponents()[a])
        result.basis.set(a, s, result.basis.get(a, s) + powers[mul_mod(j, units[s], conductor)]);
    }
  }
  const auto all = std::make_shared<const ModularMatrix>(result.basis);
  for (Index s = 0; s < degree(); ++s) result.images.emplace_back(all, s);
  return primes_->emplace(prime, std::move(result)).first->second;
}

std::optional<ModularMatrix> Scalars::at_all_images(const Computation& compute, Int prime,
                                                    Index& columns) const {
  ModularMatrices results;
  for (const ScalarImage& image : split(prime).images) {
    const std::optional<ModularMatrix> result = compute(image);
    if (!result) return std::nullopt;
    columns = result->columns();
    results.push_back(in_one_row(*result));
  }
  return stacked(results);
}

std::optional<Matrix> Scalars::lift(const Computation& compute, Int confirmations,
                                    Index size) const {
  if (finite_) {
    const std::optional<ModularMatrix> result = compute(*finite_);
    return result ? std::optional(Matrix(least_residues(*result))) : std::nullopt;
  }
  std::optional<Matrix> last;
  Int confirmed = 0;
  const auto is_confirmed = [&](const Matrix& next) {
    if (confirmations > 0) confirmed = std::exchange(last, next) == next ? confirmed + 1 : 0;
    return confirmed == confirmations;
  };
  // After a candidate that was taken too early, only large primes are used.
  return lift(compute, is_confirmed, confirmations == 0 ? size : 0);
}

std::optional<Matrix> Scalars::lift(const Computation& compute,
                                    const std::function<bool(const Matrix&)>& is_right,
                                    Index size) const {
  const auto image = [&](Int prime) -> std::optional<ModularMatrix> {
    if (degree() == 1) return compute(split(prime).images.front());
    Index columns = 0;
    const std::optional<ModularMatrix> conjugates = at_all_images(compute, prime, columns);
    std::optional<ModularMatrix>& back = split(prime).back;
    if (!back) back = inverse(split(prime).basis);
    if (!conjugates || !back) return std::nullopt;
    return reshaped(transposed(*conjugates) * *back, columns * degree());
  };
  return lifted(image, is_right, primes(size), {.misses = most_failing_primes});
}

const ScalarImage& Scalars::some_image() const {
  if (finite_) return *finite_;
  Primes sequence = primes(0);
  sequence.small = 1;
  return split(sequence.next()).images.front();
}

std::optional<ModularMatrix> Scalars::anywhere(const Computation& compute) const {
  if (finite_) return compute(*finite_);
  Primes sequence = primes(0);
  sequence.small = 1;
  for (Int tries = 0; tries < most_failing_primes; ++tries) {
    if (auto result = compute(split(sequence.next()).images.front())) return result;
  }
  return std::nullopt;
}

// The traces of their products with the basis are small rational integers, and determine them.
std::optional<Matrix> Scalars::lift_integers(const Computation& compute) const {
  Primes sequence = primes(0);
  for (Int tries = 0; tries < most_failing_primes; ++tries) {
    const Int prime = sequence.next();
    Index columns = 0;
    const std::optional<ModularMatrix> conjugates = at_all_images(compute, prime, columns);
    if (!conjugates) continue;
    const ModularMatrix& basis = split(prime).basis;
    return coordinates_in(Matrix(least_residues(basis * transposed(basis))),
                          Matrix(least_residues(transposed(basis * *conjugates))));
  }
  return std::nullopt;
}

Int Scalars::bits(const Matrix& exact) const {
  const Index roots = field_ ? field_->level() : 1;  // The basis shares them out.
  return exact.numerators().bits() + static_cast<Int>(std::bit_width(roots));
}

bool Scalars::holds(Int bits, const std::function<bool(const ScalarImage&)>& holds_at) const {
  if (finite_) return holds_at(*finite_);
  Primes sequence = primes(0);
  sequence.small = bits < 20 ? 1 : 0;
  for (BigInt modulus = 1; modulus.bits() <= bits + 1; modulus *= sequence.last) {
    if (!std::ranges::all_of(split(sequence.next()).images, holds_at)) return false;
  }
  return true;
}

}  // namespace schur
