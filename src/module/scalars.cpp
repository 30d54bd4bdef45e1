#include "module/scalars.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "arith/primes.hpp"
#include "field/finite_field.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// A computation that can succeed fails at a prime of 59 bits only by design of the input.
constexpr Int most_failing_primes = 8;

Int root_of_order(Int order, Int prime) {
  const Integers divisors = prime_divisors(order);
  for (Int base = 2;; ++base) {
    const Int root = pow_mod(base, (prime - 1) / order, prime);
    if (std::ranges::none_of(divisors, [&](Int q) { return pow_mod(root, order / q, prime) == 1; }))
      return root;
  }
}

Matrix least_residues(const ModularMatrix& matrix) {
  IntegerMatrix integers(matrix.rows(), matrix.columns());
  fmpz_mat_set_nmod_mat(integers.raw(), matrix.raw());
  return Matrix(std::move(integers));
}

}  // namespace

ModularMatrix ScalarImage::vectors(const Matrix& exact) const {
  ModularMatrix runs = modulo(exact, prime());
  const Index degree = description_.rows();
  if (degree == width()) return runs;
  return reshaped(reshaped(runs, degree) * description_, exact.columns() / degree);
}

ModularMatrix ScalarImage::multiples(ModularMatrix vectors) const {
  if (width() == 1) return vectors;
  ModularMatrix result(vectors.rows() * width(), vectors.columns(), prime());
  for (Index a = 0; a < width(); ++a) {
    if (a > 0) vectors = times_blocks(std::move(vectors), generator());
    for (Index i = 0; i < vectors.rows(); ++i)
      std::ranges::copy(entries(vectors, i), entries(result, i * width() + a).begin());
  }
  return result;
}

Scalars::Scalars(SharedField field, BigInt avoided)
    : field_(std::move(field)), avoided_(std::move(avoided)) {}

Scalars::Scalars(const BigInt& prime, const BigIntegers& modulus) {
  constexpr Int most_bits = 62;
  require(prime.bits() <= most_bits, "the characteristic is past the limit of 2^", most_bits);
  const Index degree = FiniteField(prime, modulus).degree();
  ModularMatrix companion(degree, degree, prime.to_int());
  for (Index a = 0; a < degree; ++a) {
    if (a > 0) companion.set(a - 1, a, 1);
    companion.set(degree - 1, a, -residue(modulus[a], companion.prime()));
  }
  finite_.emplace_back(std::move(companion));
}

Int Scalars::next_prime(Int previous) const {
  if (const auto known = primes_.upper_bound(previous); known != primes_.end()) return known->first;
  const Int step = std::lcm(field_->level(), 2);
  Int candidate = (std::max(previous, Int{1} << 58) / step + 1) * step + 1;
  while (n_is_prime(candidate) == 0 || residue(avoided_, candidate) == 0) candidate += step;
  return candidate;
}

const Scalars::SplitPrime& Scalars::split(Int prime) const {
  if (const auto known = primes_.find(prime); known != primes_.end()) return known->second;
  const Int conductor = field_->level();
  const Int root = root_of_order(conductor, prime);
  Integers powers(conductor, 1);
  for (Int j = 1; j < conductor; ++j) powers[j] = mul_mod(powers[j - 1], root, prime);
  const Integers units = field_->automorphisms_over(AbelianField::rationals());
  SplitPrime result{{}, ModularMatrix(degree(), degree(), prime)};
  for (Index s = 0; s < degree(); ++s) {
    for (Index a = 0; a < degree(); ++a) {
      for (const Int j : field_->basis_exponents()[a])
        result.basis.set(a, s, result.basis.get(a, s) + powers[mul_mod(j, units[s], conductor)]);
    }
    result.images.emplace_back(columns_of(result.basis, {s}));
  }
  return primes_.emplace(prime, std::move(result)).first->second;
}

std::optional<ModularMatrix> Scalars::at_all_images(const Computation& compute, Int prime,
                                                    Index& columns) const {
  std::vector<ModularMatrix> results;
  for (const ScalarImage& image : split(prime).images) {
    const std::optional<ModularMatrix> result = compute(image);
    if (!result) return std::nullopt;
    columns = result->columns();
    results.push_back(reshaped(*result, result->rows() * columns));
  }
  return stacked(results);
}

std::optional<Matrix> Scalars::lift(const Computation& compute, Int confirmations) const {
  if (!field_) {
    const std::optional<ModularMatrix> result = compute(finite_.front());
    return result ? std::optional(least_residues(*result)) : std::nullopt;
  }
  std::optional<Matrix> last;
  Int confirmed = 0;
  Int failures = 0;
  ChineseRemainders remainders;
  for (Int prime = next_prime(0); failures < most_failing_primes; prime = next_prime(prime)) {
    Index columns = 0;
    std::optional<ModularMatrix> runs = at_all_images(compute, prime, columns);
    if (runs && degree() > 1) runs = solution(transposed(split(prime).basis), *runs);
    if (!runs) {
      ++failures;
      continue;
    }
    std::optional<Matrix> next =
        remainders.add(reshaped(degree() > 1 ? transposed(*runs) : *runs, columns * degree()));
    confirmed = next == last ? confirmed + 1 : 0;
    if (next && confirmed == confirmations) return next;
    last = std::move(next);
  }
  return std::nullopt;
}

std::optional<ModularMatrix> Scalars::anywhere(const Computation& compute) const {
  if (!field_) return compute(finite_.front());
  for (Int tries = 0, prime = 0; tries < most_failing_primes; ++tries) {
    prime = next_prime(prime);
    if (std::optional<ModularMatrix> result = compute(split(prime).images.front())) return result;
  }
  return std::nullopt;
}

// The traces of their products with the basis are small rational integers, and determine them.
std::optional<Matrix> Scalars::lift_integers(const Computation& compute) const {
  for (Int tries = 0, prime = 0; tries < most_failing_primes; ++tries) {
    prime = next_prime(prime);
    Index columns = 0;
    const std::optional<ModularMatrix> conjugates = at_all_images(compute, prime, columns);
    if (!conjugates) continue;
    const ModularMatrix& basis = split(prime).basis;
    return coordinates_in(least_residues(basis * transposed(basis)),
                          least_residues(transposed(basis * *conjugates)));
  }
  return std::nullopt;
}

Int Scalars::bits(const Matrix& exact) const {
  const Index roots = field_ ? field_->level() : 1;  // The basis shares them out.
  return exact.numerators().bits() + static_cast<Int>(std::bit_width(roots));
}

bool Scalars::holds(Int bits, const std::function<bool(const ScalarImage&)>& holds_at) const {
  if (!field_) return holds_at(finite_.front());
  for (Int prime = 0, missing = bits + 1; missing > 0; missing -= 58) {
    prime = next_prime(prime);
    if (!std::ranges::all_of(split(prime).images, holds_at)) return false;
  }
  return true;
}

}  // namespace schur
