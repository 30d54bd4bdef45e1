// Primes and factorisations of positive machine integers.
#pragma once

#include <vector>

#include "arith/integer.hpp"

namespace schur {

struct PrimePower {
  Int prime;
  Int exponent;
  Int power;
};

// By rising prime.
std::vector<PrimePower> factorise(Int n);

Integers prime_divisors(Int n);

bool is_prime(Int n);

// The largest power of p that divides n.
Int p_part(Int n, Int p);

// The largest k for which p^k divides n.
Int valuation(Int n, Int p);

// The k for which x^k is the p-part of x, whenever x^n = 1. It is 1 modulo the p-part of n, and 0
// modulo the rest.
Int p_part_projector(Int n, Int p);

Int least_primitive_root(Int p);

}  // namespace schur
