// Defect groups of classes and blocks, in a tabulated group.
//
// gap/characters/defect-groups.gi has the same for groups with no table, from GAP's library. That
// cannot replace this: for groups of order 96 to 336 it takes 4 to 140 times as long.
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
// centraliser of a p-regular element and the intersection of two Sylow p-subgroups. Each defect
// group of a block is both, by theorems of Brauer and Green (Navarro, Characters and Blocks of
// Finite Groups, chapter 4).
std::vector<Subgroup> possible_defect_groups(const Group& group, Int p, Int order);

}  // namespace schur
