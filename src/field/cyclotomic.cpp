#include "field/cyclotomic.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"

namespace schur {
namespace {

void check_level(Int level) {
  require(level > 0, "a cyclotomic number needs a coefficient");
  require(level <= limits::value_conductor, "the conductor ", level,
          " of a number is past the limit of ", limits::value_conductor);
}

// The value of the polynomial at a power of two that is `width` limbs long.
BigInt pack(const BigIntegers& coefficients, Index width) {
  std::vector<mp_limb_t> limbs(coefficients.size() * width);
  for (Index i = 0; i < coefficients.size(); ++i) {
    const mpz_srcptr coefficient = coefficients[i].get_mpz_t();
    std::copy_n(mpz_limbs_read(coefficient), mpz_size(coefficient), &limbs[i * width]);
  }
  BigInt packed;
  mpz_import(packed.get_mpz_t(), limbs.size(), -1, sizeof(mp_limb_t), 0, 0, limbs.data());
  return packed;
}

}  // namespace

Cyclotomic::Cyclotomic(BigIntegers coefficients) : coefficients_(std::move(coefficients)) {
  check_level(level());
}

Cyclotomic Cyclotomic::integer(const BigInt& value, Int level) {
  return Cyclotomic({value}).at_level(level);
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
  Int sum = 0;
  for (Int j = 0; j < level(); ++j) {
    if (coefficients_[j] == 0) continue;
    sum += field.times(residue(coefficients_[j], field.prime()), zeta[j * t % level()]);
  }
  return field.reduce(sum);
}

AbelianField Cyclotomic::field() const {
  if (level() <= 2) return AbelianField::rationals();
  // An image modulo a prime rules out most automorphisms. The others are tested exactly.
  const PrimeField filter(level(), Int{1} << 20);
  const Integers zeta = filter.roots_of_unity(level());
  const Int own_image = image(filter, zeta);
  const Cyclotomic own = normal_form();
  UnitSubgroup fixing(level(), {});
  for (Int t = 2; t < level(); ++t) {
    poll_interrupt();
    if (coprime(t, level()) && image(filter, zeta, t) == own_image && !fixing.contains(t) &&
        conjugate(t).normal_form() == own) {
      fixing = fixing.with({t});
    }
  }
  return AbelianField(fixing);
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

// Kronecker's substitution leaves the work to one product of integers.
Cyclotomic Cyclotomic::times(const Cyclotomic& other, const BigInt& modulus) const {
  poll_interrupt();
  const Index width = 2 * mpz_size(modulus.get_mpz_t()) + 1;
  const BigInt packed = pack(coefficients_, width) * pack(other.coefficients_, width);
  const mp_limb_t* limbs = mpz_limbs_read(packed.get_mpz_t());
  const Index size = mpz_size(packed.get_mpz_t());
  BigIntegers product(level());
  BigInt term;
  for (Index start = 0; start < size; start += width) {
    mpz_import(term.get_mpz_t(), std::min(width, size - start), -1, sizeof(mp_limb_t), 0, 0,
               &limbs[start]);
    product[start / width % level()] += term;
  }
  return Cyclotomic(std::move(product)).modulo(modulus);
}

Cyclotomic Cyclotomic::power(const BigInt& exponent, const BigInt& modulus) const {
  Cyclotomic result = integer(1, level());
  for (Index bit = mpz_sizeinbase(exponent.get_mpz_t(), 2); bit-- > 0;) {
    result = result.times(result, modulus);
    if (mpz_tstbit(exponent.get_mpz_t(), bit) != 0) result = result.times(*this, modulus);
  }
  return result;
}

}  // namespace schur
