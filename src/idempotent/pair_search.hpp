// The search for a Shoda pair that induces a given irreducible character.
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
