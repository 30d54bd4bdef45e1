// The Hasse invariant of a simple algebra at a finite prime of its centre, from an order.
#pragma once

#include "algebra/order.hpp"
#include "brauer/brauer_class.hpp"

namespace schur {

// The order's `trace` must be the reduced trace, and its modulus a power of p. The prime is given
// by its central idempotent modulo p, and its residue degree. Throws OutOfDigits if that power of p
// is too low.
Invariant local_invariant(Order order, const IntegerMatrix& idempotent, const BigInt& p,
                          Int residue_degree);

}  // namespace schur
