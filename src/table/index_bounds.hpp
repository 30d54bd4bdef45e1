// Lower and upper bounds on the local Schur indices of an irreducible character over Q, each with
// the reasons that prove it.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// lower divides the local index, which divides upper.
struct Range {
  Int lower = 1;
  Int upper = 1;

  bool is_settled() const { return lower == upper; }
  bool improves(const Range& known) const {
    return known.lower % lower != 0 || upper % known.upper != 0;
  }
};

struct LocalBound {
  Range range;
  std::vector<std::string> reasons;

  // Intersects the range with a proved one, and records the reason if that makes it smaller.
  void narrow(const Range& proved, const std::string& reason);
};

struct IndexBounds {
  AbelianField field;
  Int indicator;
  std::map<Int, LocalBound> local;  // At infinity, and at each prime that divides the order.

  // The bounds that follow from the degree, Q(chi) and the Frobenius-Schur indicator alone. The
  // primes are those that divide the order.
  static IndexBounds first(const AbelianField& field, Int indicator, const BigInt& degree,
                           const BigInt& group_order, const Integers& primes);

  Range range(Int p) const;
  bool is_settled() const;

  // The invariants add up to an integer, which can settle the 2-part at the last open prime.
  void apply_hasse_law();
};

// If chi has multiplicity mu in a character psi, then over a common field the difference of their
// Brauer classes has order dividing mu. So their local invariants have own * inv(chi) = other *
// inv(psi), where each factor is mu times the local degree of the common field over that
// character's. Returns the range for chi, from that for psi.
Range transfer(const Range& of_other, Int own, Int other);

// The range for the sum of two invariants, which is the invariant of a product of characters.
Range sum(const Range& first, const Range& second);

}  // namespace schur
