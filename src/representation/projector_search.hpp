// The search for projectors of low rank, among the leaves of subgroups that can be tabulated.
#pragma once

#include <functional>
#include <map>

#include "algebra/norm_search.hpp"
#include "representation/projector.hpp"

namespace schur {

// The value of a character at a word, in its prime_field().
using ValueAt = std::function<Int(const StabiliserChain::Letters&)>;

// Projectors by their ranks: one of rank 1 if it is found, or else some with which Euclid's
// algorithm (euclid.hpp) leads from `rank`, which is above 1, to 1. There are none if the effort is
// not enough.
std::map<Int, Projector> projectors_prime_to(Int rank, const IrreducibleCharacter& character,
                                             const ValueAt& value_at, const LocalData& over_e,
                                             const Means& means, Effort effort);

}  // namespace schur
