// An order: a ring with one that is a lattice in a semisimple algebra over Q. It is known exactly,
// or modulo a power of a prime. An element is a row of coordinates.
#pragma once

#include "algebra/multiplication.hpp"
#include "algebra/words.hpp"
#include "linear/modular_matrix.hpp"

namespace schur {

// A matrix with entries in [-size, size].
IntegerMatrix small_random_matrix(Index rows, Index columns, Int size, Chance& chance);

struct Order {
  SharedMultiplication multiplication;
  IntegerMatrix one;
  IntegerMatrix trace;  // A column: the character of a faithful representation over a field.
  BigInt modulus = 0;

  Index dimension() const { return one.columns(); }

  // The matrices of y -> yx, and of y -> xy. A divisor of the modulus may be asked for instead.
  IntegerMatrix right(const IntegerMatrix& x) const { return right(x, modulus); }
  IntegerMatrix left(const IntegerMatrix& x) const { return left(x, modulus); }
  IntegerMatrix right(const IntegerMatrix& x, const BigInt& divisor) const;
  IntegerMatrix left(const IntegerMatrix& x, const BigInt& divisor) const;
  Matrix right(const Matrix& x) const { return Matrix(right(x.numerators()), x.denominator()); }
  Times times_right() const {
    return [this](const Matrix& x) { return right(x); };
  }

  // The degree of the representation that gives `trace`. A nonzero modulus must be larger.
  Int degree() const { return product(one, trace, modulus).get(0, 0).to_int(); }

  // The Gram matrix of (x, y) -> f(xy), for a linear form f as a column.
  IntegerMatrix form(const IntegerMatrix& f) const { return form(f, modulus); }
  IntegerMatrix form(const IntegerMatrix& f, const BigInt& divisor) const;

  // The absolute value of the determinant of the trace form.
  BigInt discriminant() const;

  // The rows 1, x, ..., x^(count - 1).
  IntegerMatrix powers(const IntegerMatrix& x, Index count) const;
};

// The character of the regular representation, as a column, for an order that is known exactly.
inline IntegerMatrix regular_trace(const Order& order) {
  return order.multiplication->regular_trace();
}

// The order with that character as its `trace`.
Order with_regular_trace(SharedMultiplication multiplication, IntegerMatrix one);

// Another order in the algebra, in a subalgebra or in a quotient. Its trace is the restriction.
// The matrix `coordinates` takes old coordinates to new ones. Modulo a prime power, the result
// loses as much precision as the denominators hold.
Order in_basis(const Order& order, const Matrix& basis, const Matrix& coordinates);

Order modulo(const Order& order, const BigInt& modulus);

// An order, with its basis written in that of the order or algebra which it came from.
struct PlacedOrder {
  Order order;
  Matrix basis;

  // Moves on to another order of the same dimension, whose basis is given in the present one.
  void change_basis(const Matrix& rows);

  // Moves on to the order that this one and some central integers generate.
  void adjoin_central(const Matrix& elements);

  // Moves on to a basis with small structure constants, unless they have only about so many bits.
  void reduce_basis(Int tolerated_bits = 1);
};

// The order, placed in itself by the identity matrix.
PlacedOrder placed(Order order);

// The order Oe, for a central idempotent e of the algebra. Its `trace` is the regular character.
PlacedOrder direct_factor(const Order& order, const Matrix& idempotent);

}  // namespace schur
