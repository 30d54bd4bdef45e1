// A quick search in a pc group for a large abelian normal subgroup that contains the root, which is
// the last generator. It serves a step of Clifford descent (step.hpp).
#pragma once

#include "arith/integer.hpp"
#include "group/pc_subgroup.hpp"

namespace schur {

// Its order modulo the root passes the bound only if none within the bound was found. If each
// generator of the group generates a normal subgroup with the later ones, the result is larger than
// <root> unless that is its own centraliser. In other groups the search can miss a larger one,
// which costs only time.
PcSubgroup large_abelian_normal_subgroup(const Collector& group, Int bound);

}  // namespace schur
