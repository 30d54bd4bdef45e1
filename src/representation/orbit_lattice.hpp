// From a monomial representation to its part for one character, in a basis in which the matrices
// have small entries: a short basis of the lattice that the projected unit vectors span.
#pragma once

#include <memory>

#include "representation/chain_module.hpp"
#include "representation/projection.hpp"

namespace schur {

// That part is a space over the field E of `over_e`, and the result is over a subfield F. It is
// irreducible if the rank (monomial_search.hpp) is 1. Over Q its matrices are integral.
ChainModule generated_module(const std::shared_ptr<const Projection>& projection,
                             const LocalData& over_e, const SharedField& field);

}  // namespace schur
