// The irreducible modules of the leaves (H, A, K) of descent (descent/step.hpp). A leaf is a
// crossed product of Q(zeta_n), for n = |A/K|. Over a splitting field E its module is E(zeta_n), on
// which H acts semilinearly, as far as it fixes E. If the degree of E over the centre is the Schur
// index, that module is irreducible over the centre too.
#pragma once

#include <optional>

#include "algebra/norm_search.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "brauer/splitting_fields.hpp"
#include "descent/normal_section.hpp"
#include "representation/group_module.hpp"

namespace schur {

// With a Gram matrix over Q: invariant, positive definite, and with complex conjugation as the
// adjoint on the scalars.
struct LeafModule : SubgroupModule {
  std::function<Matrix()> form;
};

// The centre and the local indices of the crossed product.
LocalData local_data(const Presentation& leaf);

// The module of the subgroup of H that fixes E. What it induces to H is irreducible over the centre
// of `over_field`, with the root as zeta_n^twist. Nothing, if the effort does not solve the norm
// equations, or if no splitting field of the least degree is abelian. With Effort::full, unsolved
// equations throw InputError.
std::optional<LeafModule> leaf_module(const Group& group, const CliffordState& leaf, Int twist,
                                      const LocalData& over_field, const Means& means,
                                      Effort effort);

}  // namespace schur
