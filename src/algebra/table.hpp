// An algebra over Q by its structure constants: is it associative, is it semisimple, and which
// order does its basis suggest?
#pragma once

#include "algebra/order.hpp"
#include "algebra/words.hpp"
#include "arith/errors.hpp"

namespace schur {

struct Table {
  SharedMultiplication numerators;  // Each product is to be divided by the denominator.
  BigInt denominator;
  Index size;

  Index dimension() const { return size; }
  Matrix right(const Matrix& x) const;
  Matrix left(const Matrix& x) const;
};

// From the matrices of x -> x b_j.
Table table_of(Matrices right);

// Throws InputError if a table of that dimension is past the limit.
void require_table_fits(Index dimension);

// Unless the table is associative, throws InputError with three members of the basis that show it.
void require_associative(const Table& table);

struct HasRadical : InputError {
  explicit HasRadical(Index over_rationals)
      : InputError(text("the algebra has a radical of dimension ", over_rationals, " over Q")),
        dimension(over_rationals) {}
  Index dimension;
};

// An order with its regular trace, placed in the basis of an associative table. Throws HasRadical.
PlacedOrder order_in(Table table);

// The same, if each prime in a denominator of a structure constant divides the number.
PlacedOrder order_in(const WordAlgebra& algebra, const BigInt& number);

}  // namespace schur
