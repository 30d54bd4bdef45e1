// From an order to a larger one: at a prime, or at all primes of a number that is not factored.
#pragma once

#include "algebra/local_invariant.hpp"

namespace schur {

// The basis of an order above the given one that is hereditary at p, and the same at other primes.
// A commutative one is then maximal at p.
Matrix hereditary_basis(const Order& order, const BigInt& p);

// The same for a maximal order of a simple algebra, given its corners at all primes above p, a
// bound on its size as matrices over each, and the exponent of p in its index. Throws OutOfDigits.
Matrix maximal_basis(const Order& order, const std::vector<LocalCorner>& corners, const BigInt& p,
                     Int rank, Int exponent);

// Takes left orders of radicals modulo a number with no small prime factors, as if it were prime
// (Buchmann and Lenstra). That rids the discriminant of the large primes which a bad basis brings.
// The result lists the divisors of the number that came to light.
BigIntegers enlarge_at_large_primes(PlacedOrder& order, const BigInt& number);

}  // namespace schur
