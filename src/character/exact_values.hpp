// From characters modulo a prime to their exact values, which are sums of roots of unity.
#pragma once

#include <compare>
#include <vector>

#include "arith/prime_field.hpp"
#include "character/galois_action.hpp"
#include "group/class_table.hpp"

namespace schur {

// The sum of the numbers count * zeta_n^exponent, for an n that is known from elsewhere.
struct ZetaMultiple {
  Int exponent;
  Int count;

  auto operator<=>(const ZetaMultiple& other) const = default;
};
using ZetaSum = std::vector<ZetaMultiple>;

// The eigenvalues of a matrix x of order dividing n, by rising exponent, from the images in the
// field of the n traces of 1, x, x^2, ... and of the n powers of zeta_n. The prime must exceed the
// dimension.
ZetaSum eigenvalues(const Integers& traces, const Integers& zeta, const PrimeField& field);

// A value of a character, with its terms by rising exponent.
struct EigenvalueSum {
  Int n;
  ZetaSum terms;

  auto operator<=>(const EigenvalueSum& other) const = default;
};

// A character table, in which each distinct value stands once.
struct ExactTable {
  std::vector<EigenvalueSum> values;
  std::vector<Elements> entries;  // For each member of each orbit, positions among the values.
};

// The prime must exceed twice the degrees.
ExactTable exact_table(const std::vector<GaloisOrbit>& orbits, const ClassTable& classes,
                       const PrimeField& field);

}  // namespace schur
