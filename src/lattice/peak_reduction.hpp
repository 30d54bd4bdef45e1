// Lowers the largest entries of some matrices over a ring, by conjugating them with one
// transvection after another. A reduced basis is good for a typical member of a group, and this
// fits it to the given ones. Each step lowers the sum of the fourth powers of the lengths of the
// entries.
#pragma once

#include <vector>

#include "lattice/reals.hpp"

namespace schur {

// The ring has a basis of w members, whose matrices of multiplication and Gram matrix are given. An
// entry is a run of w coordinates. The result is the change of basis, in the same form.
RealMatrix peak_reduced(const std::vector<RealMatrix>& matrices,
                        const std::vector<RealMatrix>& scalars, const RealMatrix& gram);

}  // namespace schur
