// The classical route for a cyclic cyclotomic algebra: Janusz's norm tests.
#pragma once

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

// At a prime, or at infinite_prime, for a presentation with at most one generator.
Int cyclic_local_index(const CyclotomicAlgebra& algebra, Int p);

}  // namespace schur
