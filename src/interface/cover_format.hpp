// A large permutation group as plain data: rec(permutations, base, order, subgroup). The order may
// be any multiple of the true one, or 0. The last is a function of the host:
//   subgroup(x, permutations, order, q, needsRelations)
// gives <x>Q, for a Sylow q-subgroup Q of the group of that order that the permutations generate.
// It is rec(permutations). If it is large, or they are needed, it has the components of a pc group
// too (group_format.hpp), whose relations they obey.
//
// A cover (group/cover.hpp) is its quotient, with the preimages of the generators in a component
// `cover`. That is rec(permutations, base, root), or rec(prime, matrices, vectors, root).
#pragma once

#include <vector>

#include "character/permutation_source.hpp"
#include "interface/value.hpp"

namespace schur {

StabiliserChain read_large_group(const Value& value);
Permutation read_permutation_in(const Value& value, const StabiliserChain& group);
Cover read_cover(const Value& value);

// The value must outlive the function.
HyperelementaryFinder read_finder(const Value& value);

Value write_permutations(const std::vector<Permutation>& permutations);

// A list of rec(representative, powers, centralizer, order, period), one for each rational class of
// the quotient. Its classes are those of the powers of the representative. They have a centraliser
// with those generators, and each has `period` classes of the cover above it.
Value write_classes(const PermutationSource& source);

}  // namespace schur
