// All maps between two modules, and a form that the generators keep.
#pragma once

#include <optional>

#include "splitting/constituents.hpp"

namespace schur {

// A basis over the field. Over Q it is one of the integer maps over Z.
Matrices intertwiners(const Module& source, const Module& target);

// So many maps that are injective, and whose images have a direct sum. The target must be
// semisimple, and have room for them.
Matrices disjoint_embeddings(const Module& source, const Module& target, Index count);

// A Hermitian one that is positive definite in each complex embedding, unless there is none. It is
// the identity if that will do. The field must be abelian. Throws NotSemisimple.
std::optional<Matrix> invariant_form(const Module& module, const SplittingTask& task);

}  // namespace schur
