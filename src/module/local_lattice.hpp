// A basis in which the matrices of a finite group over Q(zeta_N) are integral at a prime.
#pragma once

#include <vector>

#include "field/residue_field.hpp"

namespace schur {

using NumberMatrix = std::vector<Numbers>;

// Conjugates the matrices into such a basis. The entries stay in the field that they generate. The
// matrices are square, and of one size.
void remove_poles(std::vector<NumberMatrix>& matrices, const ResidueField& prime);

}  // namespace schur
