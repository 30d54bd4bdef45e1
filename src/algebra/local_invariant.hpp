// The Hasse invariant of a simple algebra at a finite prime of its centre, from an order.
#pragma once

#include "algebra/order.hpp"
#include "brauer/brauer_class.hpp"

namespace schur {

// The order has its reduced trace, and is known modulo a power of p. The prime is given by its
// central idempotent modulo p, and its residue degree. Throws OutOfDigits.
Invariant local_invariant(Order order, const IntegerMatrix& idempotent, const BigInt& p,
                          Int residue_degree);

}  // namespace schur
