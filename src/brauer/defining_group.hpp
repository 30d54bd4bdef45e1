// A polycyclic presentation, with prime relative orders, of the group that the symbols generate.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

// The generators are powers of the symbols, then powers of zeta, beginning with zeta itself.
struct DefiningGroup {
  Integers relative_orders;
  std::vector<Integers> powers;                   // The exponents of g_i^p_i.
  std::vector<std::vector<Integers>> conjugates;  // At [j][i], those of g_j^g_i, for i < j.
};

DefiningGroup defining_group(const Presentation& presentation);

}  // namespace schur
