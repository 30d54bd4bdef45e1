// The search for an abelian normal subgroup of a pc group, above that of its root.
#pragma once

#include "arith/integer.hpp"
#include "group/pc_subgroup.hpp"

namespace schur {

// Its order modulo the root passes the bound only if none within the bound was found. If each
// generator starts a normal subgroup, the result is larger than the root's group unless that is its
// own centraliser. In other groups the search can miss one, which costs time alone.
PcSubgroup large_abelian_normal_subgroup(const Collector& group, Int bound);

}  // namespace schur
