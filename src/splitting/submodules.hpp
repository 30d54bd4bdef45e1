// Submodules over an abelian field, in bases that give them small matrices.
#pragma once

#include <optional>

#include "module/module.hpp"
#include "module/short_submodule.hpp"

namespace schur {

struct Submodule {
  Module module;
  Matrix basis;
};

// On some rows that are independent over the field, unless their span is no submodule.
std::optional<Submodule> submodule_in_basis(const Module& module, IntegerMatrix rows);

// The same module in a better basis, if it seems to be that of a finite group.
Submodule with_small_matrices(const Module& module);

// From an orbit that spans a submodule of the given dimension.
Submodule spanned_by(const Module& module, Index dimension, PartialOrbit& orbit);

// As submodule_in_basis, but in a better basis. A large span must be a submodule.
std::optional<Submodule> submodule_on(const Module& module, const Matrix& rows);

// The first rows that are independent over the field, and the words that a vector spins to. Both
// are chosen modulo a prime, and so there may be too few.
Matrix independent_over_scalars(const Scalars& scalars, const Matrix& rows);
std::optional<Matrix> spun_exactly(const Module& module, const Matrix& vector, Index most);

}  // namespace schur
