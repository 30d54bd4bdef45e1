// Clifford descent in a tabulated group: the step of step.hpp, repeated until only leaves and
// residues remain. That file explains these words. Each ideal comes with the size of the matrices
// over it that occur in the group algebra.
#pragma once

#include <functional>
#include <optional>

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "descent/normal_section.hpp"
#include "group/group.hpp"

namespace schur {

struct DescentVisitor {
  // For a leaf (H, A, K), which is one simple component: the relations of the crossed product of
  // Q(zeta_n) by H/A, where n = |A/K|.
  std::function<void(Presentation&&, Int matrix_size)> leaf;

  // For a residue: H/K, and a generator of A/K. A supersolvable group has no residue.
  std::function<void(const Group&, Element root, Int matrix_size)> residue;
};

// Splits the ideal of QG on which <root>, a normal subgroup, acts faithfully. For the root 0 that
// is all of QG. The groups that are visited may be quotients of subgroups, with new tables.
void descend(const Group& group, Element root, const DescentVisitor& visitor);

// The state (G, <root>, 1). Throws InputError unless that subgroup is normal.
CliffordState initial_state(const Group& group, Element root, Int matrix_size = 1);

// Descent that stays within the group: each final state is visited with its subgroups there. A leaf
// comes with its relations, and a residue without.
using EndVisitor = std::function<void(CliffordState&&, std::optional<Presentation>&&)>;
void descend_within(const Group& group, const CliffordState& start, const EndVisitor& visit);

inline void descend_within(const Group& group, const Subgroup& subgroup, const EndVisitor& visit) {
  descend_within(group, CliffordState{.top = subgroup}, visit);
}

}  // namespace schur
