#include "field/finite_field.hpp"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fq_poly_factor.h>

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
#include "arith/polynomials.hpp"

namespace schur {

FiniteField::FiniteField(const BigInt& prime, const BigIntegers& modulus) : prime_(prime) {
  require(is_proved_prime(prime), "the characteristic must be a prime");
  require(modulus.size() > 1 && modulus.back() == 1, "the modulus must be monic, and not constant");
  const IntegerPolynomial lift(modulus);
  fmpz_mod_ctx_struct residues;
  fmpz_mod_poly_struct reduced;
  fmpz_mod_ctx_init(&residues, prime.raw());
  fmpz_mod_poly_init(&reduced, &residues);
  fmpz_mod_poly_set_fmpz_poly(&reduced, lift.raw(), &residues);
  const bool is_irreducible = fmpz_mod_poly_is_irreducible(&reduced, &residues) != 0;
  if (is_irreducible) fq_ctx_init_modulus(&context_, &reduced, &residues, "theta");
  fmpz_mod_poly_clear(&reduced, &residues);
  fmpz_mod_ctx_clear(&residues);
  require(is_irreducible, "the modulus must be irreducible");
}

BigIntegers FiniteField::random_element(std::mt19937_64& source) const {
  BigIntegers element(degree());
  for (BigInt& coefficient : element) coefficient = source();
  return element;
}

// FLINT holds an element of the field as an integer polynomial.
FieldPolynomial::FieldPolynomial(const FiniteField& field,
                                 const std::vector<BigIntegers>& coefficients)
    : field_(&field) {
  fq_poly_init(&value_, field.raw());
  for (Int i = std::ssize(coefficients) - 1; i >= 0; --i) {
    IntegerPolynomial element(coefficients[i]);
    fmpz_poly_scalar_mod_fmpz(element.raw(), element.raw(), field.prime().raw());
    fq_reduce(element.raw(), field.raw());
    fq_poly_set_coeff(&value_, i, element.raw(), field.raw());
  }
}

FieldPolynomial FieldPolynomial::monomial(const FiniteField& field, Int exponent, Int coefficient) {
  FieldPolynomial result(field, {{coefficient}});
  fq_poly_shift_left(&result.value_, &result.value_, exponent, field.raw());
  return result;
}

FieldPolynomial FieldPolynomial::cyclotomic(const FiniteField& field, Int n) {
  IntegerPolynomial lift;
  fmpz_poly_cyclotomic(lift.raw(), n);
  std::vector<BigIntegers> coefficients;
  for (Int i = 0; i <= lift.degree(); ++i) coefficients.push_back({lift.coefficient(i)});
  return FieldPolynomial(field, coefficients);
}

FieldPolynomial::FieldPolynomial(const FieldPolynomial& other) : FieldPolynomial(*other.field_) {
  fq_poly_set(&value_, &other.value_, field_->raw());
}

FieldPolynomial::FieldPolynomial(FieldPolynomial&& other) noexcept : field_(other.field_) {
  fq_poly_init(&value_, field_->raw());
  std::swap(value_, other.value_);
}

FieldPolynomial& FieldPolynomial::operator=(FieldPolynomial other) noexcept {
  std::swap(field_, other.field_);
  std::swap(value_, other.value_);
  return *this;
}

BigIntegers FieldPolynomial::coefficient(Int i) const {
  IntegerPolynomial element;
  fq_poly_get_coeff(element.raw(), &value_, i, field_->raw());
  BigIntegers entries;
  for (Int k = 0; k < field_->degree(); ++k) entries.push_back(element.coefficient(k));
  return entries;
}

FieldPolynomial FieldPolynomial::apply(Operation operation, const FieldPolynomial& other) const {
  poll_interrupt();
  FieldPolynomial result(*field_);
  operation(&result.value_, &value_, &other.value_, field_->raw());
  return result;
}

bool FieldPolynomial::operator==(const FieldPolynomial& other) const {
  return fq_poly_equal(&value_, &other.value_, field_->raw()) != 0;
}

FieldPolynomial FieldPolynomial::operator+(const FieldPolynomial& other) const {
  return apply(fq_poly_add, other);
}

FieldPolynomial FieldPolynomial::operator-(const FieldPolynomial& other) const {
  return apply(fq_poly_sub, other);
}

FieldPolynomial FieldPolynomial::operator*(const FieldPolynomial& other) const {
  return apply(fq_poly_mul, other);
}

FieldPolynomial FieldPolynomial::operator/(const FieldPolynomial& divisor) const {
  FieldPolynomial quotient(*field_);
  FieldPolynomial remainder(*field_);
  fq_poly_divrem(&quotient.value_, &remainder.value_, &value_, &divisor.value_, field_->raw());
  return quotient;
}

FieldPolynomial FieldPolynomial::operator%(const FieldPolynomial& divisor) const {
  return apply(fq_poly_rem, divisor);
}

FieldPolynomial FieldPolynomial::gcd(const FieldPolynomial& other) const {
  return apply(fq_poly_gcd, other);
}

FieldPolynomial FieldPolynomial::derivative() const {
  FieldPolynomial result(*field_);
  fq_poly_derivative(&result.value_, &value_, field_->raw());
  return result;
}

std::vector<FieldPolynomial> FieldPolynomial::linear_factors() const {
  std::vector factors(degree(), FieldPolynomial(*field_));
  fq_poly_factor_struct found;
  fq_poly_factor_init(&found, field_->raw());
  fq_poly_roots(&found, &value_, 0, field_->raw());
  for (slong i = 0; i < found.num; ++i) std::swap(factors[i].value_, found.poly[i]);
  factors.erase(factors.begin() + found.num, factors.end());
  fq_poly_factor_clear(&found, field_->raw());
  return factors;
}

// By repeated squaring here, because FLINT's modular power cannot be interrupted.
FieldPolynomial FieldPolynomial::power(const BigInt& exponent,
                                       const FieldPolynomial& modulus) const {
  FieldPolynomial result = monomial(*field_, 0);
  for (Int bit = exponent.bits() - 1; bit >= 0; --bit) {
    result = result * result % modulus;
    if (fmpz_tstbit(exponent.raw(), bit) != 0) result = result * *this % modulus;
  }
  return result;
}

FieldPolynomial FieldPolynomial::inverse(const FieldPolynomial& modulus) const {
  FieldPolynomial common(*field_);
  FieldPolynomial result(*field_);
  FieldPolynomial cofactor(*field_);
  fq_poly_xgcd(&common.value_, &result.value_, &cofactor.value_, &value_, &modulus.value_,
               field_->raw());
  ensure(common.degree() == 0, "only a unit is inverted");
  return result;
}

FieldPolynomial FieldPolynomial::at_power(Int b, Int n) const {
  std::vector<BigIntegers> moved(n);
  for (Int i = 0; i <= degree(); ++i) moved[mul_mod(i, b, n)] = coefficient(i);
  return FieldPolynomial(*field_, moved);
}

}  // namespace schur
