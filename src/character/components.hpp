// The simple components of a rational group algebra.
#pragma once

#include <vector>

#include "algebra/component.hpp"
#include "group/group.hpp"

namespace schur {

// Those on which the normal subgroup <root> acts faithfully: all of them, for the identity.
std::vector<Component> rational_components(const Group& group, Element root = 0);

}  // namespace schur
