// A minimal right ideal of a simple algebra A over Q. A zero divisor y gives the right ideal yA,
// whose endomorphisms are a smaller algebra of the same class, and so on. The Hasse invariants
// prove that the last one is a division algebra.
#pragma once

#include "algebra/order.hpp"
#include "arith/errors.hpp"

namespace schur {

// An order with its regular trace, and in its coordinates a generator of the centre.
struct SimpleOrder {
  PlacedOrder placed;
  Matrix theta;
  Index centre_degree;
};

// What the user allows: primes that help in factoring, and a factor on the work of a search.
struct Means {
  BigIntegers known_primes;
  Int effort = 1;
};

// Thrown if that search ends with no zero divisor.
struct SearchTooLong : InputError {
  using InputError::InputError;
};

// A reduced basis of the part of the order in such an ideal. The order may be replaced by a maximal
// one on the way. Throws Unfactored and SearchTooLong.
IntegerMatrix minimal_right_ideal(SimpleOrder& order, const Means& means);

// An order in the endomorphisms of a right ideal. It is placed by elements that act in that way
// from the left. It is maximal if the given one is.
SimpleOrder endomorphisms_of(const SimpleOrder& simple, const IntegerMatrix& ideal);

// Replaces the order by a maximal one, and tells the Schur index.
Int make_maximal(SimpleOrder& simple, const Means& means);

}  // namespace schur
