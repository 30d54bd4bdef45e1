// Clifford descent in a tabulated group: splits its rational algebra with no character table.
#pragma once

#include <functional>
#include <optional>

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "descent/normal_section.hpp"
#include "group/group.hpp"

namespace schur {

struct DescentVisitor {
  // A state in which A/K is its own centraliser. It is one simple component: matrices over the
  // crossed product of Q(zeta_n) by H/A.
  std::function<void(Presentation&&, Int matrix_size)> leaf;

  // H/K, for a state that is no leaf, and has no abelian normal section above A/K.
  // There is none in a supersolvable group.
  std::function<void(const Group&, Element root, Int matrix_size)> residue;
};

// Of the ideal on which the root acts faithfully. It passes to quotients where that saves time.
void descend(const Group& group, Element root, const DescentVisitor& visitor);

// The first state of that descent.
CliffordState initial_state(const Group& group, Element root, Int matrix_size = 1);

// Visits each state in which descent ends, with its subgroups in the group itself. A leaf comes
// with its presentation, and a residue without.
using EndVisitor = std::function<void(CliffordState&&, std::optional<Presentation>&&)>;
void descend_within(const Group& group, const CliffordState& start, const EndVisitor& visit);

inline void descend_within(const Group& group, const Subgroup& subgroup, const EndVisitor& visit) {
  descend_within(group, CliffordState{.top = subgroup}, visit);
}

}  // namespace schur
