// The irreducible module of a character of any permutation group, cut out of a module that is
// induced from a large subgroup. It needs no table of the group, and no sum over it.
#pragma once

#include "representation/restriction.hpp"

namespace schur {

// A block, on which the module of a larger group is built, may keep its denominators over Q.
enum class Purpose { result, block };

// It is irreducible over the field F, and written over a subfield. Throws InputError if no induced
// module within the limits holds it.
ChainModule cut_module(const SharedCharacter& character, const AbelianField& field,
                       const Helpers& helpers, Purpose purpose = Purpose::result);

}  // namespace schur
