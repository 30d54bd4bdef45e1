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

// The primes rise.
std::vector<PrimePower> factorise(Int n);

Integers prime_divisors(Int n);

bool is_prime(Int n);

// The largest power of p that divides n.
Int p_part(Int n, Int p);

// The exponent of that power.
Int valuation(Int n, Int p);

// The exponent that sends each element of a group of exponent n to its p-part.
Int p_part_projector(Int n, Int p);

Int least_primitive_root(Int p);

}  // namespace schur
