// The irreducible constituents of a character of a group, with exact values and Brauer classes.
#pragma once

#include <vector>

#include "brauer/splitting_fields.hpp"
#include "character/cover_characters.hpp"
#include "field/number_field.hpp"

namespace schur {

struct CharacterConstituent {
  LocalData algebra;
  Numbers values;  // Over the conductor of its own field.
  Int multiplicity;
};

// The values lie in the field, over its conductor, and are listed by class. Of the constituents
// that are conjugate over `larger`, which must contain the field, only one is listed.
// The source is a SubgroupSource or a WholeCover.
template <class Source>
std::vector<CharacterConstituent> constituents_of(Source& source, const Numbers& values,
                                                  const AbelianField& field,
                                                  const AbelianField& larger);

}  // namespace schur
