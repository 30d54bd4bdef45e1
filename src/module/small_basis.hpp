// The choice of a basis in which the matrices of a finite group have small entries.
#pragma once

#include <functional>

#include "module/multiples.hpp"

namespace schur {

// Whether small_basis can gain anything, in reasonable time, for a module of this dimension over Q.
bool is_worth_a_small_basis(Index dimension, const NumberField& field);

// A basis over a subfield of the module's scalars L, on which the generators must act linearly. Its
// rows are laid out as by adapted_basis (module.hpp). Over Q the matrices become integral. Over
// another field they do if a free lattice turns up. `form` gives an invariant, positive definite
// form for which complex conjugation is the adjoint on L.
Matrix small_basis(const SharedField& scalars, const Matrices& generators, const SharedField& field,
                   const std::function<Matrix()>& form);

}  // namespace schur
