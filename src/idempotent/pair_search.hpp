// The search for a Shoda pair (descent/cyclic_section.hpp) that induces a given irreducible
// character. It is complete, and so also proves that there is none.
#pragma once

#include <optional>

#include "descent/cyclic_section.hpp"
#include "group/classes.hpp"
#include "idempotent/exact_character.hpp"
#include "idempotent/search_budget.hpp"

namespace schur {

// A pair of at least the given kind for the character or a Galois conjugate, if there is one.
std::optional<CyclicSection> search_pair(const Classes& classes, const ExactCharacter& character,
                                         PairKind kind, SearchBudget& budget);

}  // namespace schur
