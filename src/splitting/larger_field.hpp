// How an irreducible module over an abelian field K splits over a larger one. Its endomorphisms
// tell the least field that is needed, and the constituents are conjugate under its Galois group.
#pragma once

#include <vector>

#include "algebra/simple_algebra.hpp"
#include "brauer/splitting_fields.hpp"
#include "splitting/constituents.hpp"

namespace schur {

// For an algebra whose centre is a copy of the field.
LocalData local_data(SimpleAlgebra& algebra, const AbelianField& centre);

// Each is over a field between K and the given one, and stays irreducible over that.
std::vector<Factor> over_larger_field(const Module& simple, const AbelianField& field,
                                      const SplittingTask& task);

}  // namespace schur
