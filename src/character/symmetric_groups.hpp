// The simple components of the rational group algebras of S_n and A_n. Their degrees and fields
// come from the partitions of n, and each Schur index is 1.
#pragma once

#include <vector>

#include "brauer/component.hpp"

namespace schur {

// One for each partition of n. Both throw InputError if n is past the limit.
std::vector<Component> symmetric_components(Int n);

// For n >= 2.
std::vector<Component> alternating_components(Int n);

}  // namespace schur
