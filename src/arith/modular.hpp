// Arithmetic modulo a positive machine integer. Results lie in [0, modulus).
#pragma once

#include <numeric>

#include "arith/integer.hpp"

namespace schur {

inline Int mod(Int x, Int modulus) {
  if (x >= 0 && x < modulus) return x;
  const Int remainder = x % modulus;
  return remainder < 0 ? remainder + modulus : remainder;
}

inline Int mul_mod(Int x, Int y, Int modulus) {
  __extension__ using Wide = __int128;
  Int product = 0;
  if (__builtin_mul_overflow(x, y, &product)) product = static_cast<Int>(Wide{x} * y % modulus);
  return mod(product, modulus);
}

inline bool coprime(Int x, Int y) { return std::gcd(x, y) == 1; }

// The order of x in the additive group, which is that of the root of unity zeta_modulus^x.
inline Int additive_order(Int x, Int modulus) { return modulus / std::gcd(x, modulus); }

// For exponent >= 0.
Int pow_mod(Int base, Int exponent, Int modulus);

// The product of the units[i]^exponents[i]. There may be more exponents than units; the rest are
// ignored.
Int product_of_powers(const Integers& units, const Integers& exponents, Int modulus);

// 1 + base + ... + base^(terms - 1).
Int geometric_sum(Int base, Int terms, Int modulus);

struct Bezout {
  Int gcd;
  Int first;
  Int second;
};

// gcd = first * x + second * y, for x, y >= 0.
Bezout extended_gcd(Int x, Int y);

Int inverse_mod(Int unit, Int modulus);

// The number modulo m * n that is x modulo m and y modulo n, for coprime m and n.
Int chinese_remainder(Int x, Int m, Int y, Int n);

// A unit modulo `multiple` that is `unit` modulo its divisor `modulus`.
Int lift_unit(Int unit, Int modulus, Int multiple);

}  // namespace schur
