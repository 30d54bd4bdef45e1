// The search for projectors of low rank, among the leaves of subgroups that can be tabulated.
#pragma once

#include <map>

#include "brauer/norm_equations.hpp"
#include "representation/projection.hpp"
#include "representation/projector.hpp"

namespace schur {

// Projectors by their ranks: one of rank 1 if it is found, or else some whose ranks, together with
// `rank`, have the greatest common divisor 1. There are none if the effort is not enough. The
// projection gives the character.
std::map<Int, Projector> projectors_prime_to(Int rank, const Projection& projection,
                                             const LocalData& over_e, const NormOracle& oracle,
                                             Effort effort);

}  // namespace schur
