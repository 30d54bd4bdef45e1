// Positive definite Hermitian forms that a finite group keeps, with no sum over the group.
#pragma once

#include <optional>

#include "module/module.hpp"

namespace schur {

// An invariant form with small entries, for an irreducible module over an abelian field whose
// endomorphisms have the given dimension. The
// result is checked exactly, and is positive definite in each complex embedding.
std::optional<Matrix> positive_form(const Module& module, Index dimension);

}  // namespace schur
