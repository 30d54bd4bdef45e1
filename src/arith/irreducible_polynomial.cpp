#include "arith/irreducible_polynomial.hpp"

#include <flint/nmod_poly_factor.h>

#include <algorithm>
#include <random>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

// Ben-Or's test: gcd(f, x^(p^d) - x) holds the irreducible factors of degree dividing d. Most
// polynomials have a small one, so this rejects them sooner than FLINT's full test does.
bool has_small_factor(const ModularPolynomial& f) {
  const ModularPolynomial x(f.prime(), {0, 1});
  ModularPolynomial power = x;
  ModularPolynomial common(f.prime());
  for (Int degree = 1; degree <= std::min(f.degree() / 2, Int{48}); ++degree) {
    poll_interrupt();
    nmod_poly_powmod_ui_binexp(power.raw(), power.raw(), f.prime(), f.raw());
    nmod_poly_sub(common.raw(), power.raw(), x.raw());
    nmod_poly_gcd(common.raw(), common.raw(), f.raw());
    if (common.degree() > 0) return true;
  }
  return false;
}

}  // namespace

ModularPolynomial irreducible_polynomial(Int prime, Int degree) {
  std::mt19937_64 source(1);
  Integers coefficients(degree + 1, 1);
  while (true) {
    for (Int i = 0; i < degree; ++i) coefficients[i] = static_cast<Int>(source() % prime);
    ModularPolynomial f(prime, coefficients);
    if (!has_small_factor(f) && nmod_poly_is_irreducible(f.raw()) != 0) return f;
  }
}

}  // namespace schur
