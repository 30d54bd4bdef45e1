// The Hasse invariants of a cyclotomic algebra, by the direct route. At each prime, the relation
// that defines the local Galois group is evaluated on the algebra's generators u_i. That leaves a
// root of unity zeta_n^j, from which the invariant is read.
#pragma once

#include "brauer/brauer_class.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

BrauerClass brauer_class(const CyclotomicAlgebra& algebra);

}  // namespace schur
