// The centre of a semisimple algebra, and its primitive idempotents.
#pragma once

#include <optional>

#include "algebra/order.hpp"
#include "arith/polynomials.hpp"
#include "linear/solving.hpp"

namespace schur {

// The centre of the order. Its `trace` is the character of its own regular representation.
PlacedOrder centre_of(const Order& order);

// An element that generates a commutative semisimple algebra.
struct Generator {
  IntegerMatrix powers;  // A basis of the algebra, from 1 on.
  IntegerPolynomial polynomial;
  IntegerMatrix element;
};

// Nothing, if the element is not seen to generate the algebra modulo the prime.
std::optional<Generator> as_generator(const Order& commutative, const IntegerMatrix& x,
                                      Int prime = large_prime());

// Tries a few members of the basis, and then random elements.
Generator generator_of(const Order& commutative);

// The identities of the fields whose direct sum is the algebra, as rows.
Matrix primitive_idempotents(const Order& commutative);

}  // namespace schur
