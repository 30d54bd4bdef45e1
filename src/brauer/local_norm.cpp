#include "brauer/local_norm.hpp"

#include <optional>
#include <utility>

#include "arith/errors.hpp"
#include "brauer/real_sign.hpp"
#include "field/reciprocity.hpp"

namespace schur {
namespace {

PadicNumber integer_norm(BigInt integer, const PrimesAbove& primes, Int digits) {
  const Int degree = std::ssize(primes.local_galois_group());
  const Int valuation = remove_factor(integer, primes.p());
  return {valuation * degree, big_pow_mod(integer, degree, big_power(primes.p(), digits))};
}

// Computes modulo p^precision. Returns nothing if that does not determine `digits` digits of each
// unit.
std::optional<std::vector<PadicNumber>> norms_to_precision(const Cyclotomic& x,
                                                           const PrimesAbove& primes, Int digits,
                                                           Int precision) {
  const BigInt modulus = big_power(primes.p(), precision);
  Cyclotomic norm = Cyclotomic::integer(1, x.level());
  for (const Int s : primes.local_galois_group()) {
    norm = norm.times(x.conjugate(s).modulo(modulus), modulus);
  }
  const Cyclotomic idempotent = primes.idempotent(modulus);
  std::vector<PadicNumber> norms;
  for (const Int t : primes.labels()) {
    std::optional<BigInt> value = scalar_on(idempotent.conjugate(t).modulo(modulus), norm, modulus);
    ensure(value.has_value(), "a local norm lies in Q_p");
    if (*value == 0) return std::nullopt;
    const Int valuation = remove_factor(*value, primes.p());
    if (valuation + digits > precision) return std::nullopt;
    norms.push_back({valuation, std::move(*value)});
  }
  return norms;
}

std::vector<PadicNumber> integral_norms(const Cyclotomic& x, const PrimesAbove& primes,
                                        Int digits) {
  if (x.level() == 1) {
    return {primes.labels().size(), integer_norm(x.coefficients()[0], primes, digits)};
  }
  for (Int precision = 2 * digits;; precision *= 2) {
    if (auto norms = norms_to_precision(x, primes, digits, precision)) return std::move(*norms);
  }
}

}  // namespace

Scalar::Scalar(const AbelianField& field, const Cyclotomic& numerator, BigInt denominator)
    : field_(field), numerator_(numerator.normal_form()), denominator_(std::move(denominator)) {
  require(denominator_ > 0, "a denominator must be positive");
  require(!numerator_.is_zero(), "the scalar is zero");
  if (numerator_.level() == 1) return;
  require(field.conductor() % numerator_.level() == 0, "the scalar does not lie in the centre");
  numerator_ = numerator_.at_level(field.conductor()).normal_form();
  for (const Int s : field.stabiliser().generators()) {
    require(numerator_.conjugate(s).normal_form() == numerator_,
            "the scalar does not lie in the centre");
  }
}

std::vector<bool> Scalar::negative_at_real_primes() const {
  std::vector<bool> negative;
  if (!field_.is_real()) return negative;
  for (const Int t : prime_labels(field_, infinite_prime)) {
    negative.push_back(is_negative(numerator_.conjugate(inverse_mod(t, field_.conductor()))));
  }
  return negative;
}

std::vector<PadicNumber> local_norms(const Scalar& scalar, const RationalPrime& prime, Int digits) {
  const PrimesAbove primes(scalar.field(), prime);
  const BigInt modulus = big_power(prime.p, digits);
  const PadicNumber below = integer_norm(scalar.denominator(), primes, digits);
  std::vector<PadicNumber> norms = integral_norms(scalar.numerator(), primes, digits);
  for (auto& [valuation, unit] : norms) {
    valuation -= below.valuation;
    unit = unit * big_pow_mod(below.unit, -1, modulus) % modulus;
  }
  return norms;
}

}  // namespace schur
