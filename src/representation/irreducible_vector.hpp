// A vector in a monomial representation that generates the irreducible module of a character.
//
// Ranks are those of monomial_search.hpp. If the representation has rank 1, the vector is the
// projection of a unit vector. If not, a projector (projector.hpp) of rank 1 is applied first. If
// there is none, Euclid's algorithm (euclid.hpp) runs on the ranks.
#pragma once

#include <optional>

#include "algebra/norm_search.hpp"
#include "representation/orbit_lattice.hpp"
#include "representation/projection.hpp"

namespace schur {

// `over_e` has the local indices of the character over the field E of the module. Nothing, if the
// effort does not solve the norm equations that are needed.
std::optional<IrreducibleVector> irreducible_vector(const Projection& projection,
                                                    const LocalData& over_e, const Means& means,
                                                    Effort effort);

}  // namespace schur
