// The Hasse invariant of a cyclotomic algebra at the primes above 2, which is 0 or 1/2.
#pragma once

#include "arith/unit_subgroup.hpp"
#include "brauer/brauer_class.hpp"
#include "brauer/symbol_group.hpp"

namespace schur {

// `symbols` is the group that zeta_n and the symbols of the algebra generate. `galois_group` is
// that of Q(zeta_N) over the centre, for a multiple N of 8, of n and of the centre's conductor.
Invariant dyadic_invariant(const SymbolGroup& symbols, Int n, const UnitSubgroup& galois_group);

}  // namespace schur
