// The classical route's reductions: to one prime part at one prime, and Janusz's at 2.
#pragma once

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

// An algebra whose index at p is the q-part of the given one's. Its Galois group
// is a q-group in which p does not split, and its factor set has q-power order.
CyclotomicAlgebra localise(const CyclotomicAlgebra& algebra, Int p, Int q);

// For an algebra localised with p = q = 2: an equivalent one over zeta_n, for n a power of 2 times
// at most one odd prime, whose inertia group at 2 has order at most 2.
CyclotomicAlgebra norm_reduction(const CyclotomicAlgebra& algebra);

}  // namespace schur
