// The irreducible modules of the leaves of descent. A leaf is a crossed product of Q(zeta_n). Over
// a splitting field E its module is E(zeta_n), on which the symbols act semilinearly. If the degree
// of E is the index, that module is irreducible over the centre too.
#pragma once

#include <optional>

#include "brauer/cyclotomic_algebra.hpp"
#include "brauer/norm_equations.hpp"
#include "brauer/splitting_fields.hpp"
#include "descent/normal_section.hpp"
#include "representation/group_module.hpp"

namespace schur {

LocalData local_data(const Presentation& leaf);

// For the subgroup of H that fixes E. What it induces to H is irreducible over the field, with the
// root as zeta_n^twist. There is none if the effort does not solve the norm equations, or if no
// splitting field of the least degree is abelian.
std::optional<SubgroupModule> leaf_module(const Group& group, const CliffordState& leaf, Int twist,
                                          const LocalData& over_field, const NormOracle& oracle,
                                          Effort effort);

}  // namespace schur
