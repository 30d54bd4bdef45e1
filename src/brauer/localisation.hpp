// Reduces a cyclotomic algebra to a simpler one with the same part of a local index. The classical
// route does so before it applies Janusz's norm tests, or theorems on characters.
#pragma once

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

// An algebra whose index at p is the q-part of the given one's. Its Galois group
// is a q-group in which p does not split, and its factor set has q-power order.
CyclotomicAlgebra localise(const CyclotomicAlgebra& algebra, Int p, Int q);

// Takes a result of `localise` with p = q = 2. Returns a Brauer equivalent algebra whose n is a
// power of 2 times at most one odd prime, and whose inertia group at 2 has order at most 2.
CyclotomicAlgebra norm_reduction(const CyclotomicAlgebra& algebra);

}  // namespace schur
