// The choice of a basis in which the matrices have small entries.
#pragma once

#include "representation/module.hpp"

namespace schur {

// The module over a subfield of its scalars, on which the group must act linearly. Over Q the
// matrices are integral. Over another field they are if a free lattice turns up.
SharedModule in_small_basis(const SharedModule& module, const Elements& generators,
                            const SharedField& field);

}  // namespace schur
