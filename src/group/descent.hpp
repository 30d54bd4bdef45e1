// Clifford descent: splits a rational group algebra with no character table.
#pragma once

#include <functional>

#include "algebra/cyclotomic_algebra.hpp"
#include "arith/integer.hpp"
#include "group/group.hpp"
#include "group/normal_section.hpp"

namespace schur {

// A state in which A/K is its own centraliser. It is one simple component: matrices over the
// crossed product of Q(zeta_n) by H/A, in which `root` is zeta_n.
struct Leaf {
  Int matrix_size;
  Presentation presentation;
  Element root;
  std::function<Elements()> kernel;
};

struct DescentVisitor {
  std::function<void(Leaf&&)> leaf;

  // A state that is no leaf, and has no abelian normal section above A/K. There is none in a
  // supersolvable group.
  std::function<void(const CliffordState&)> residue;
};

// The state for the ideal of QG on which the normal subgroup <root> acts faithfully.
CliffordState initial_state(const Group& group, Element root);

void descend(const Group& group, const CliffordState& state, const DescentVisitor& visitor);

}  // namespace schur
