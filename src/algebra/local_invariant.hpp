// A simple algebra at a finite prime of its centre, from an order: the division algebra in its
// class, and its Hasse invariant.
#pragma once

#include "algebra/radical.hpp"
#include "brauer/brauer_class.hpp"

namespace schur {

// The maximal order of eAe, for a primitive idempotent e of the completed algebra A.
struct LocalCorner {
  Invariant invariant;
  PlacedOrder order;
};

// The order's `trace` must be the reduced trace, and its modulus a power of p. The prime is given
// by its central idempotent modulo p, and its residue degree. Throws OutOfDigits if that power of p
// is too low.
LocalCorner local_corner(const Order& order, const IntegerMatrix& idempotent, const BigInt& p,
                         Int residue_degree);

}  // namespace schur
