// What is proved about the local indices of a character over Q, and why.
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

  // Records the reason if the range is news.
  void narrow(const Range& proved, const std::string& reason);
};

struct IndexBounds {
  AbelianField field;
  Int indicator;
  std::map<Int, LocalBound> local;  // At infinity, and at each prime that divides the order.

  // From the degree, the field and the indicator alone.
  static IndexBounds first(const AbelianField& field, Int indicator, const BigInt& degree,
                           const BigInt& group_order, const Integers& primes);

  Range range(Int p) const;
  bool is_settled() const;

  // The invariants add up to an integer, which can settle the 2-part at the last open prime.
  void apply_hasse_law();
};

// If chi has multiplicity mu in a character psi, then over a common field the difference of their
// classes has order dividing mu. So own * inv(chi) = other * inv(psi), where each factor is mu
// times the local degree of the common field. This is what follows for chi.
Range transfer(const Range& of_other, Int own, Int other);

// For the sum of two invariants, which is that of a product of characters.
Range sum(const Range& first, const Range& second);

}  // namespace schur
