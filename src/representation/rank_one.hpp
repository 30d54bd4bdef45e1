// An irreducible module for any character, from the irreducible modules of leaves of subgroups.
// What these induce has ranks with no common divisor (Witt and Berman), and often one rank is 1.
#pragma once

#include <optional>

#include "brauer/norm_equations.hpp"
#include "representation/group_module.hpp"
#include "representation/ideals.hpp"
#include "representation/tabulated_character.hpp"

namespace schur {

// Over the centre of the algebra, which is that of the character over some field. It is null if the
// effort is not enough.
SharedModule module_of_rank_one(const TabulatedCharacter& character, const LocalData& algebra,
                                const NormOracle& oracle, Effort effort);

// For a group that is too large for a table: from the leaves of a subgroup, to which the character
// is restricted. The host then evaluates the inner products.
std::optional<Projector> projector_of_rank_one(const TabulatedCharacter& restricted,
                                               const LocalData& algebra);

}  // namespace schur
