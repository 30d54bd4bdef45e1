// An order at a prime p: its radical, its idempotents, and the left orders of its ideals. An ideal
// contains p, and is given modulo p. See Reiner, Maximal Orders, chapter 9.
#pragma once

#include <exception>
#include <optional>
#include <vector>

#include "algebra/order.hpp"
#include "linear/subspace.hpp"

namespace schur {

// The preimage of the radical of O/pO, for the order O. A composite whose primes are all above
// order.degree() may stand for p. A smaller prime costs a table.
Subspace radical(Order order, const BigInt& p);

// The basis of the order {x : x ideal lies in ideal}, or nothing if that is the given order. For
// the radical, nothing means that the order is hereditary at p. A composite may stand for p.
std::optional<Matrix> larger_left_order(const Order& order, const Subspace& ideal, const BigInt& p,
                                        Chance& chance);

// The idempotents modulo p that are polynomials in x, one for each irreducible factor of its
// minimal polynomial, the smallest first.
struct Idempotent {
  IntegerMatrix element;
  Int degree;  // Of the factor.
};
std::vector<Idempotent> primary_idempotents(const Order& order, const ModularMatrix& times_x);

// The order eOe, for the lift e of an idempotent modulo p. The modulus must be a power of p.
PlacedOrder corner(const PlacedOrder& whole, const IntegerMatrix& idempotent, const BigInt& p);

IntegerMatrix random_element(const Order& order, const BigInt& p, Chance& chance);
IntegerMatrix random_member(const Subspace& space, Chance& chance);

// The precision is used up: each left order costs two p-adic digits of the multiplication table.
struct OutOfDigits : std::exception {};
void require_digits(const Order& order, const BigInt& p);

// Runs a computation on the order modulo a power of p, which is at first so small that a
// product is one call of BLAS.
template <class Computation>
auto p_adically(const Order& order, const BigInt& p, Computation computation) {
  BigInt modulus = p * p * p * p * p;
  while ((modulus * p).bits() <= 22 || modulus <= p * p * p * order.degree()) modulus *= p;
  for (;; modulus *= modulus) {
    try {
      return computation(modulo(order, modulus));
    } catch (const OutOfDigits&) {  // NOLINT(*-empty-catch): the loop tries again.
    }
  }
}

}  // namespace schur
