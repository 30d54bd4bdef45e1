// The choice of the subfield of the user's field F over which a module is built.
#pragma once

#include <functional>

#include "algebra/norm_search.hpp"
#include "brauer/splitting_fields.hpp"

namespace schur {

// Throws InputError if the irreducible module over F of a character with this degree is too large.
void check_dimension(const LocalData& algebra, Int degree, const AbelianField& field);

// Calls `build` with subfields of F over which the module stays irreducible, until it succeeds, and
// returns that subfield. `algebra` has the character's field and local indices, `exponent` is that
// of the group, and `needed` is what the construction adjoins in any case. Throws InputError if the
// dimension is past the limit, or if it never succeeds.
AbelianField build_over_subfield(const LocalData& algebra, Int degree, Int exponent,
                                 const AbelianField& field, const AbelianField& needed,
                                 const std::function<bool(const AbelianField&, Effort)>& build);

}  // namespace schur
