// The local invariant of a cyclotomic algebra at 2.
#pragma once

#include "arith/unit_subgroup.hpp"
#include "brauer/brauer_class.hpp"
#include "brauer/symbol_group.hpp"

namespace schur {

// For symbols over zeta_n. The Galois group is that of a cyclotomic field over the centre, whose
// conductor is a multiple of 8 and of n.
Invariant dyadic_invariant(const SymbolGroup& symbols, Int n, const UnitSubgroup& galois_group);

}  // namespace schur
