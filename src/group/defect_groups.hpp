// Defect groups of classes and blocks, in a tabulated group.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "group/classes.hpp"
#include "group/group.hpp"
#include "group/subgroup.hpp"

namespace schur {

// A Sylow p-subgroup of the centraliser of x. For x in a defect class of a block, it is a defect
// group of the block.
Subgroup class_defect_group(const Classes& classes, Element x, Int p);

// Up to conjugacy, the subgroups of the given order that are both a Sylow p-subgroup of the
// centraliser of a p-regular element and the intersection of two Sylow p-subgroups (Green).
std::vector<Subgroup> possible_defect_groups(const Group& group, Int p, Int order);

}  // namespace schur
