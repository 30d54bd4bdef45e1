// The defining group of a cyclotomic algebra: the finite group that zeta and the symbols u_i
// generate.
#pragma once

#include "brauer/cyclotomic_algebra.hpp"
#include "group/pc_relations.hpp"

namespace schur {

// With prime relative orders and a trivial root. The generators are powers of the symbols, and then
// powers of zeta, beginning with zeta itself.
PcRelations defining_group(const Presentation& presentation);

}  // namespace schur
