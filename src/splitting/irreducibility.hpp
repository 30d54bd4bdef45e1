// Whether a module over an abelian field is irreducible. No zero divisor is needed for that.
#pragma once

#include "splitting/constituents.hpp"

namespace schur {

// For a module over an abelian field whose endomorphisms are a division algebra of the given
// dimension. It is irreducible if it is semisimple, as for a finite group.
bool has_no_submodule(const Module& module, Index endomorphisms);

// Over an abelian field that contains the scalars.
bool is_irreducible(const Module& module, const AbelianField& field, const SplittingTask& task);

}  // namespace schur
