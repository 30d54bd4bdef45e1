// From characters modulo a prime to their exact values.
#pragma once

#include <compare>
#include <map>
#include <vector>

#include "arith/prime_field.hpp"
#include "character/galois_action.hpp"
#include "group/class_table.hpp"

namespace schur {

// The sum of the multiples of some powers of zeta_n.
struct EigenvalueSum {
  Int n;
  std::map<Int, Int> multiples;

  auto operator<=>(const EigenvalueSum& other) const = default;
};

struct ExactTable {
  std::vector<EigenvalueSum> values;
  std::vector<Elements> entries;  // For each member of each orbit, positions among the values.
};

// The prime must exceed twice the degrees.
ExactTable exact_table(const std::vector<GaloisOrbit>& orbits, const ClassTable& classes,
                       const PrimeField& field);

}  // namespace schur
