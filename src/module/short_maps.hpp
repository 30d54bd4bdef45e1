// The maps from an irreducible module to any other are a space over its endomorphisms, and the
// integral ones are a lattice over an order in those. This finds a short basis over that order.
#pragma once

#include "field/number_field.hpp"

namespace schur {

// From a basis of integral maps over the scalars. The source is over a subfield, and the last
// argument is a basis over that of its endomorphisms, or empty if they are scalars. If no basis of
// the lattice turns up, the result spans a sublattice.
Matrices short_maps(const SharedField& scalars, const Matrices& maps, const NumberField& subfield,
                    const Matrices& endomorphisms);

}  // namespace schur
