// Factors of large integers, with a bounded effort, and of polynomials over Q and modulo a prime.
#pragma once

#include <vector>

#include "arith/big_integer.hpp"
#include "arith/polynomials.hpp"

namespace schur {

// Divides a positive integer by its prime factors up to the bound, and lists them.
BigIntegers remove_small_primes(BigInt& n, Int bound);

// The least integer of which n > 1 is a power.
BigInt least_root(BigInt n);

// Divides a positive integer by the primes that elliptic curves find in a second or two,
// and lists them. What is left is 1, or composite.
BigIntegers remove_findable_primes(BigInt& n);

// The distinct irreducible factors over Q, each primitive with a positive leading coefficient.
std::vector<IntegerPolynomial> irreducible_factors(const IntegerPolynomial& f);

// An order on polynomials: by degree, and then by the coefficients from the highest down.
bool precedes(const IntegerPolynomial& f, const IntegerPolynomial& g);

// The monic irreducible factors modulo a prime, each as often as it occurs, in that order.
std::vector<IntegerPolynomial> factors_modulo(const BigIntegers& monic, const BigInt& prime);

// For a power g^a of an irreducible polynomial that exactly divides f modulo a prime.
struct PrimaryPart {
  Int degree;              // Of g.
  Int multiplicity;        // The exponent a.
  BigIntegers idempotent;  // The polynomial that is 1 modulo g^a, and 0 modulo f / g^a.
};
std::vector<PrimaryPart> primary_parts(const BigIntegers& monic, const BigInt& prime);

}  // namespace schur
