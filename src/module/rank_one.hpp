// An irreducible module for any character, from the irreducible modules of leaves of subgroups.
// What these induce has ranks with no common divisor (Witt and Berman), and often one rank is 1.
#pragma once

#include "module/module.hpp"
#include "module/norm_equations.hpp"
#include "module/tabulated_character.hpp"

namespace schur {

// Over the centre of the algebra, which is that of the character over some field. It is null if the
// effort is not enough.
SharedModule module_of_rank_one(const TabulatedCharacter& character, const LocalData& algebra,
                                NormSolver& solver, Effort effort);

}  // namespace schur
