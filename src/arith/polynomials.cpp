#include "arith/polynomials.hpp"

#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly_factor.h>

#include <algorithm>
#include <cstdlib>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {

void copy_polynomial(fmpz_poly_struct* fresh, const fmpz_poly_struct* source) {
  fmpz_poly_init(fresh);
  fmpz_poly_set(fresh, source);
}

void copy_polynomial(nmod_poly_struct* fresh, const nmod_poly_struct* source) {
  nmod_poly_init(fresh, source->mod.n);
  nmod_poly_set(fresh, source);
}

IntegerPolynomial::IntegerPolynomial(const BigIntegers& coefficients) {
  require_room(std::ssize(coefficients), FLINT_BITS);
  fmpz_poly_init(fresh());
  for (Int i = std::ssize(coefficients); i-- > 0;) {
    if (coefficients[i] != 0) fmpz_poly_set_coeff_fmpz(raw(), i, coefficients[i].raw());
  }
}

BigInt IntegerPolynomial::coefficient(Int i) const {
  return i <= degree() ? BigInt::copy_of(raw()->coeffs + i) : 0;
}

IntegerPolynomial IntegerPolynomial::operator*(const IntegerPolynomial& other) const {
  poll_interrupt();
  const Int bits = std::abs(fmpz_poly_max_bits(raw())) + std::abs(fmpz_poly_max_bits(other.raw()));
  require_room(degree() + other.degree() + 2, bits + FLINT_BITS);
  IntegerPolynomial product;
  fmpz_poly_mul(product.raw(), raw(), other.raw());
  return product;
}

IntegerPolynomial IntegerPolynomial::operator/(const IntegerPolynomial& divisor) const {
  IntegerPolynomial quotient;
  fmpz_poly_div(quotient.raw(), raw(), divisor.raw());
  return quotient;
}

bool IntegerPolynomial::is_irreducible() const {
  if (degree() < 1) return false;
  require_room(degree() * degree(), std::abs(fmpz_poly_max_bits(raw())) + degree());
  poll_interrupt();
  fmpz_poly_factor_struct factors;
  fmpz_poly_factor_init(&factors);
  fmpz_poly_factor(&factors, raw());
  const bool irreducible = factors.num == 1 && factors.exp[0] == 1;
  fmpz_poly_factor_clear(&factors);
  return irreducible;
}

ModularPolynomial::ModularPolynomial(Int prime, const Integers& coefficients) {
  require_room(std::ssize(coefficients), FLINT_BITS);
  nmod_poly_init(fresh(), prime);
  for (Int i = std::ssize(coefficients); i-- > 0;) {
    nmod_poly_set_coeff_ui(raw(), i, mod(coefficients[i], prime));
  }
}

Integers ModularPolynomial::roots() const {
  ensure(degree() >= 0, "only a polynomial that is not zero has few roots");
  poll_interrupt();
  Integers found;
  found.reserve(degree());  // So nothing throws while the factors have no owner.
  nmod_poly_factor_struct factors;
  nmod_poly_factor_init(&factors);
  nmod_poly_roots(&factors, raw(), 0);
  for (Int i = 0; i < factors.num; ++i) {
    found.push_back(mod(-static_cast<Int>(nmod_poly_get_coeff_ui(factors.p + i, 0)), prime()));
  }
  nmod_poly_factor_clear(&factors);
  std::ranges::sort(found);
  return found;
}

}  // namespace schur
