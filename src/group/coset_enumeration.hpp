// The action of a finitely presented group on the cosets of a subgroup, by the method of
// Haselgrove, Leech and Trotter (Holt, Eick and O'Brien, Handbook of Computational Group Theory,
// section 5.2). It closes each relator at once, and so suits long powers, on which Felsch's method
// stalls.
#pragma once

#include <optional>
#include <vector>

#include "group/permutations.hpp"

namespace schur {

// The letter 2i is the i-th generator, and 2i + 1 its inverse.
using FreeWord = std::vector<std::uint32_t>;

// The permutation of each generator, with the subgroup as the point 0. Nothing, if more than
// `most_cosets` had to be defined.
std::optional<std::vector<Permutation>> coset_action(Index generators,
                                                     std::vector<FreeWord> relators,
                                                     const std::vector<FreeWord>& subgroup,
                                                     Index most_cosets);

}  // namespace schur
