// The direct route. The relation that defines a local Galois group, evaluated on the symbols of a
// cyclotomic algebra, leaves a root of unity, and that root is the local invariant.
#pragma once

#include "brauer/brauer_class.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

BrauerClass brauer_class(const CyclotomicAlgebra& algebra);

}  // namespace schur
