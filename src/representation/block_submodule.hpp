// The irreducible module of a character chi, cut out of a tensor product or an induced module. This
// reaches the small characters of huge groups, which no monomial module of moderate degree holds.
//
// The central idempotent of chi acts as the mean of the conjugates of a combination S of class
// representatives. So it is the one endomorphism e with tr(e A) = tr(S A) for all endomorphisms A.
#pragma once

#include "algebra/norm_search.hpp"
#include "module/short_submodule.hpp"
#include "representation/block_representation.hpp"
#include "representation/irreducible_character.hpp"

namespace schur {

// The representation must be over the compositum E of the field F and that of the character, and
// one vector must generate it. The module is over F, is proved, and has matrices for the
// generators() of the group. If the rank (monomial_search.hpp) is above 1, projectors are needed,
// and InputError is thrown if they are not found.
ShortSubmodule block_submodule(const IrreducibleCharacter& character,
                               const BlockRepresentation& representation, const SharedField& field,
                               const Means& means);

}  // namespace schur
