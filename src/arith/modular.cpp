#include "arith/modular.hpp"

#include <utility>

#include "arith/errors.hpp"

namespace schur {

// FLINT's version first computes an inverse of the modulus. That does not pay here, where most
// moduli are small and used once (tst/bench/flint_bench.cpp).
Int pow_mod(Int base, Int exponent, Int modulus) {
  Int power = mod(1, modulus);
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) power = mul_mod(power, base, modulus);
    base = mul_mod(base, base, modulus);
  }
  return power;
}

Int product_of_powers(const Integers& units, const Integers& exponents, Int modulus) {
  Int product = mod(1, modulus);
  for (Index i = 0; i < units.size(); ++i) {
    product = mul_mod(product, pow_mod(units[i], exponents[i], modulus), modulus);
  }
  return product;
}

Int geometric_sum(Int base, Int terms, Int modulus) {
  Int sum = 0;
  Int block = 1;  // The sum of the first 2^k terms.
  for (; terms > 0; terms /= 2) {
    if (terms % 2 == 1) sum = mod(mul_mod(sum, base, modulus) + block, modulus);
    block = mul_mod(block, base + 1, modulus);
    base = mul_mod(base, base, modulus);
  }
  return sum;
}

Bezout extended_gcd(Int x, Int y) {
  Bezout current{x, 1, 0};
  Bezout next{y, 0, 1};
  while (next.gcd != 0) {
    const Int quotient = current.gcd / next.gcd;
    current = {current.gcd - quotient * next.gcd, current.first - quotient * next.first,
               current.second - quotient * next.second};
    std::swap(current, next);
  }
  return current;
}

Int inverse_mod(Int unit, Int modulus) {
  const Bezout bezout = extended_gcd(mod(unit, modulus), modulus);
  ensure(bezout.gcd == 1, "only a unit has an inverse");
  return mod(bezout.first, modulus);
}

Int chinese_remainder(Int x, Int m, Int y, Int n) {
  x = mod(x, m);
  return x + m * mul_mod(y - x, inverse_mod(m, n), n);
}

Int lift_unit(Int unit, Int modulus, Int multiple) {
  ensure(coprime(unit, modulus), "only a unit lifts to a unit");
  Int lift = mod(unit, modulus);
  while (!coprime(lift, multiple)) lift += modulus;
  return lift;
}

}  // namespace schur
