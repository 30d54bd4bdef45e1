#include "field/finite_cyclotomic_field.hpp"

#include "arith/errors.hpp"
#include "arith/modular.hpp"
#include "arith/unit_subgroup.hpp"

namespace schur {
namespace {

// A random polynomial whose coefficients are constant on the orbits of j -> |F| j modulo n. The
// Frobenius map fixes its value at each n-th root of unity, so that value lies in F.
FieldPolynomial random_period(const FiniteField& field, Int n, std::mt19937_64& source) {
  const Int q = residue(field.size(), n);
  std::vector<BigIntegers> coefficients(n);
  for (Int first = 0; first < n; ++first) {
    if (!coefficients[first].empty()) continue;
    const BigIntegers scalar = field.random_element(source);
    for (Int j = first; coefficients[j].empty(); j = mul_mod(j, q, n)) coefficients[j] = scalar;
  }
  return FieldPolynomial(field, coefficients);
}

// A function of x that vanishes for about half of the values in F: x^((|F|-1)/2) - 1, or in
// characteristic 2 the trace to Z/2.
FieldPolynomial halving(const FiniteField& field, FieldPolynomial x,
                        const FieldPolynomial& modulus) {
  if (field.prime() != 2)
    return x.power(field.size() / 2, modulus) - FieldPolynomial::monomial(field, 0);
  FieldPolynomial trace = x;
  for (Int i = 1; i < field.degree(); ++i) {
    x = x * x % modulus;
    trace = trace + x;
  }
  return trace;
}

// One irreducible factor of the n-th cyclotomic polynomial, by Berlekamp's method (von zur Gathen
// and Gerhard, Modern Computer Algebra, chapter 14). The periods above span the Berlekamp
// subalgebra, so no linear algebra is needed.
FieldPolynomial minimal_polynomial(const FiniteField& field, Int n,
                                   const FieldPolynomial& vanishing) {
  require(coprime(residue(field.prime(), n), n), "the characteristic must not divide ", n);
  const Int degree = multiplicative_order(residue(field.size(), n), n);
  FieldPolynomial multiple = FieldPolynomial::cyclotomic(field, n).gcd(vanishing);
  require(multiple.degree() > 0, "the polynomial must vanish at a primitive root of unity");
  std::mt19937_64 source(1);
  while (multiple.degree() > degree) {
    const FieldPolynomial period = random_period(field, n, source) % multiple;
    const FieldPolynomial factor = multiple.gcd(halving(field, period, multiple));
    const bool is_smaller_part = factor.degree() > 0 && 2 * factor.degree() <= multiple.degree();
    if (factor.degree() < multiple.degree())
      multiple = is_smaller_part ? factor : multiple / factor;
  }
  return multiple;
}

// The inverse of g modulo f, where f g = x^n - 1. Differentiation gives x f' g = n modulo f.
FieldPolynomial cofactor_inverse(const FiniteField& field, Int n, const FieldPolynomial& f) {
  std::vector<BigIntegers> coefficients;
  const BigInt scale = big_pow_mod(n, -1, field.prime());
  for (Int i = 0; i <= f.degree(); ++i) {
    for (BigInt& entry : coefficients.emplace_back(f.coefficient(i))) entry *= scale * i;
  }
  return FieldPolynomial(field, coefficients) % f;
}

}  // namespace

FiniteCyclotomicField::FiniteCyclotomicField(const FiniteField& field, Int n,
                                             const FieldPolynomial& vanishing)
    : field_(&field),
      n_(n),
      modulus_(minimal_polynomial(field, n, vanishing)),
      cofactor_((FieldPolynomial::monomial(field, n) - integer(1)) / modulus_),
      cofactor_inverse_(cofactor_inverse(field, n, modulus_)) {}

FieldPolynomial FiniteCyclotomicField::root_of_unity(Int exponent) const {
  return FieldPolynomial::monomial(*field_, mod(exponent, n_)) % modulus_;
}

// With g the cofactor, the map takes y to the coefficient of x^(deg g) in y g modulo x^n - 1.
std::vector<BigIntegers> FiniteCyclotomicField::projections() const {
  std::vector<BigIntegers> images;
  for (Int j = 0; j < n_; ++j)
    images.push_back(cofactor_.coefficient(mod(cofactor_.degree() - j, n_)));
  return images;
}

}  // namespace schur
