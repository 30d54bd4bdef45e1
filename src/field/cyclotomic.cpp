#include "field/cyclotomic.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/polynomials.hpp"

namespace schur {
namespace {

void check_level(Int level) {
  require(level > 0, "a cyclotomic number needs a coefficient");
  require(level <= limits::value_conductor, "the conductor ", level,
          " of a number is past the limit of ", limits::value_conductor);
}

}  // namespace

Integers period_exponents(Int j, const Integers& units, Int n) {
  Integers exponents;
  for (const Int unit : units) exponents.push_back(mul_mod(j, unit, n));
  std::ranges::sort(exponents);
  exponents.erase(std::unique(exponents.begin(), exponents.end()), exponents.end());
  return exponents;
}

Int value_at_root(const fmpz* coefficients, Int count, const PrimeField& field,
                  const Integers& zeta, Int t) {
  Int sum = 0;
  for (Int j = 0; j < count; ++j) {
    if (coefficients[j] == 0) continue;
    const auto coefficient = static_cast<Int>(fmpz_fdiv_ui(coefficients + j, field.prime()));
    sum = field.reduce(sum + field.times(coefficient, zeta[mul_mod(j, t, std::ssize(zeta))]));
  }
  return sum;
}

Cyclotomic::Cyclotomic(BigIntegers coefficients) : coefficients_(std::move(coefficients)) {
  check_level(level());
}

Cyclotomic Cyclotomic::integer(const BigInt& value, Int level) {
  return Cyclotomic({value}).at_level(level);
}

Cyclotomic Cyclotomic::sum_of_roots(const Integers& exponents, Int level) {
  BigIntegers coefficients(level);
  for (const Int j : exponents) ++coefficients[j];
  return Cyclotomic(std::move(coefficients));
}

Cyclotomic Cyclotomic::at_level(Int multiple) const {
  check_level(multiple);
  BigIntegers spread(multiple);
  for (Int j = 0; j < level(); ++j) {
    if (coefficients_[j] != 0) spread[j * (multiple / level())] = coefficients_[j];
  }
  return Cyclotomic(std::move(spread));
}

Cyclotomic Cyclotomic::conjugate(Int t) const {
  BigIntegers moved(level());
  for (Int j = 0; j < level(); ++j) {
    if (coefficients_[j] != 0) moved[mul_mod(j, t, level())] += coefficients_[j];
  }
  return Cyclotomic(std::move(moved));
}

// The p-th roots of unity add up to 0. That removes each exponent whose top digit at p is p - 1.
Cyclotomic Cyclotomic::normal_form() const {
  Cyclotomic result = *this;
  BigIntegers& coefficients = result.coefficients_;
  const Int n = level();
  for (const auto [p, exponent, power] : factorise(n)) {
    for (Int j = 0; j < n; ++j) {
      if (j % power < power - power / p || coefficients[j] == 0) continue;
      for (Int k = 1; k < p; ++k) coefficients[(j + k * (n / p)) % n] -= coefficients[j];
      coefficients[j] = 0;
    }
  }
  return result;
}

Cyclotomic Cyclotomic::modulo(const BigInt& modulus) const {
  Cyclotomic result = normal_form();
  for (BigInt& coefficient : result.coefficients_) {
    if (coefficient != 0) coefficient = big_mod(coefficient, modulus);
  }
  return result;
}

bool Cyclotomic::is_zero() const {
  return std::ranges::all_of(coefficients_, [](const BigInt& entry) { return entry == 0; });
}

Int Cyclotomic::image(const PrimeField& field, const Integers& zeta, Int t) const {
  static_assert(sizeof(BigInt) == sizeof(fmpz));
  return value_at_root(coefficients_.front().raw(), level(), field, zeta, t);
}

AbelianField Cyclotomic::field() const {
  if (level() <= 2) return AbelianField::rationals();
  // An image modulo a prime rules out most automorphisms. The others are tested exactly, and each
  // test decides a whole coset of those that are known to fix the number.
  const PrimeField filter(level(), Int{1} << 20);
  const Integers zeta = filter.roots_of_unity(level());
  const Cyclotomic own = normal_form();
  std::vector<std::pair<Int, Int>> terms;
  for (Int j = 0; j < level(); ++j) {
    const Int coefficient = residue(own.coefficients_[j], filter.prime());
    if (coefficient != 0) terms.emplace_back(j, coefficient);
  }
  const auto sparse_image = [&](Int t) {
    Int sum = 0;
    for (const auto& [j, coefficient] : terms)
      sum += filter.times(coefficient, zeta[j * t % level()]);
    return filter.reduce(sum);
  };
  const Int own_image = sparse_image(1);
  UnitSubgroup fixing(level(), {});
  Integers members{1};
  std::vector<bool> decided(level());
  for (Int t = 2; t < level(); ++t) {
    if (decided[t] || !coprime(t, level())) continue;
    poll_interrupt();
    if (sparse_image(t) == own_image && conjugate(t).normal_form() == own) {
      fixing = fixing.with({t});
      members = fixing.elements();
    }
    for (const Int s : members) decided[s * t % level()] = true;
  }
  return AbelianField(fixing);
}

// Modulo primes that split completely. No conjugate is larger than the sum of the coefficients.
BigInt Cyclotomic::norm() const {
  const Integers units = UnitSubgroup::all(level()).transversal(field().stabiliser(level()));
  BigInt size = 0;
  for (const BigInt& coefficient : coefficients_) size += abs(coefficient);
  require_room(1, size.bits() * std::ssize(units));
  BigInt result = 0;
  Int prime = Int{1} << 40;
  for (BigInt modulus = 1; modulus.bits() <= size.bits() * std::ssize(units) + 1;
       modulus *= prime) {
    poll_interrupt();
    const PrimeField residues(level(), prime);
    prime = residues.prime();
    const Integers zeta = residues.roots_of_unity(level());
    Int product = 1;
    for (const Int t : units) product = residues.times(product, image(residues, zeta, t));
    fmpz_CRT_ui(result.raw(), result.raw(), modulus.raw(), product, prime, 1);
  }
  return result;
}

Cyclotomic Cyclotomic::operator+(const Cyclotomic& other) const {
  Cyclotomic sum = *this;
  for (Int j = 0; j < level(); ++j) sum.coefficients_[j] += other.coefficients_[j];
  return sum;
}

Cyclotomic Cyclotomic::operator*(const BigInt& factor) const {
  Cyclotomic product = *this;
  for (BigInt& coefficient : product.coefficients_) coefficient *= factor;
  return product;
}

Cyclotomic Cyclotomic::times(const Cyclotomic& other, const BigInt& modulus) const {
  const IntegerPolynomial whole =
      IntegerPolynomial(coefficients_) * IntegerPolynomial(other.coefficients_);
  BigIntegers product(level());
  for (Int j = 0; j <= whole.degree(); ++j) product[j % level()] += whole.coefficient(j);
  return Cyclotomic(std::move(product)).modulo(modulus);
}

Cyclotomic Cyclotomic::power(const BigInt& exponent, const BigInt& modulus) const {
  Cyclotomic result = integer(1, level());
  for (Int bit = exponent.bits(); bit-- > 0;) {
    result = result.times(result, modulus);
    if (fmpz_tstbit(exponent.raw(), bit) != 0) result = result.times(*this, modulus);
  }
  return result;
}

}  // namespace schur
