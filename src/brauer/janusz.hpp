// Local indices of a cyclotomic algebra with one generator, by the norm tests in Janusz, Generators
// for the Schur group of local and global number fields, Pacific J. Math. 56. They belong to the
// classical route, which checks local_invariants.hpp and shares no formula with it.
#pragma once

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

// The local index at a prime p, or at infinite_prime. There must be at most one generator.
Int cyclic_local_index(const CyclotomicAlgebra& algebra, Int p);

}  // namespace schur
