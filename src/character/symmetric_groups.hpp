// The simple components of the rational group algebras of S_n and A_n. The characters come by the
// rule of Murnaghan and Nakayama, one class at a time, so that no table is held. Each Schur index
// is then proved as in any group: it divides the multiplicity of the character in a permutation
// character.
#pragma once

#include <vector>

#include "brauer/component.hpp"

namespace schur {

// One for each partition of n. Both throw InputError if a character's degree is past the limit.
std::vector<Component> symmetric_components(Int n);

// For n >= 2.
std::vector<Component> alternating_components(Int n);

}  // namespace schur
