// A vector in a monomial representation that generates the irreducible module of a character.
//
// If the representation has rank 1, that is the projection of a unit vector. If not, a projector of
// rank 1 is applied first. If there is none, Euclid's algorithm runs on the ranks: the complement
// of a projector's module, in the fewest copies of the present one that hold it, has a lower rank.
#pragma once

#include <optional>

#include "brauer/norm_equations.hpp"
#include "representation/orbit_lattice.hpp"
#include "representation/projection.hpp"

namespace schur {

// There is none if the effort does not solve the norm equations that it needs.
std::optional<IrreducibleVector> irreducible_vector(const Projection& projection,
                                                    const LocalData& over_e,
                                                    const NormOracle& oracle, Effort effort);

}  // namespace schur
