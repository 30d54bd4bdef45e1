// The abelian normal section B/K for a step of Clifford descent (step.hpp) in a tabulated group.
#pragma once

#include <algorithm>
#include <vector>

#include "arith/integer.hpp"
#include "descent/character_orbits.hpp"
#include "group/cosets.hpp"
#include "group/group.hpp"
#include "group/subgroup.hpp"

namespace schur {

// Subgroups K <= A normal in H, with A/K cyclic. It stands for matrices over the ideal of QH on
// which K acts trivially and A/K faithfully.
struct CliffordState {
  Elements kernel{0};  // K, the identity first.
  Element root = 0;    // Generates A/K.
  Subgroup top;        // A transversal of A in H, and generators of H modulo A.
  Int matrix_size = 1;
};

// A group with a generator of a cyclic normal subgroup. It stands for the ideal of the group
// algebra on which that acts faithfully.
struct RootedGroup {
  Group group;
  Element root;
};

// For a state (H, A, K), a subgroup B that is maximal among those normal in H with A <= B and B/K
// abelian. This is an AbelianNormalSection.
class NormalSection {
 public:
  using Member = Element;
  using Top = Subgroup;

  // The cosets are working memory in the state's group, which this uses as long as it lives.
  NormalSection(const CliffordState& state, LeftCosets& cosets);

  const Group& group() const { return *group_; }

  // Whether B is larger than A.
  bool is_larger() const { return generators_.size() > 1; }

  // B/K, with the action of generators of H.
  const AbelianSection& abelian() const { return abelian_; }
  Int coordinate(Element member) const { return cosets_->number(member); }
  Element element(const Integers& exponents) const;

  // Of the present orbit's first character: its kernel, and the normaliser of that, modulo B.
  Elements kernel(const CharacterOrbits& orbit) const;
  Subgroup stabiliser(const CharacterOrbits& orbit) const;
  Index kernel_order(const CharacterOrbits& orbit) const {
    return cosets_->subgroup_order() * section_order_ / orbit.order();
  }

  // The stabiliser modulo the kernel, at a cost that does not grow with the kernel. Its root
  // generates the image of B.
  RootedGroup quotient(const CharacterOrbits& orbit, const Subgroup& stabiliser) const;

 private:
  bool contains(Element x) const { return cosets_->contains(x); }
  bool commute(Element x, Element y) const {
    return cosets_->number(
               group_->product(group_->inverse(group_->product(y, x)), group_->product(x, y))) == 0;
  }
  Index coset(Element x) const {
    return std::max(cosets_->number(x) + 1, section_order_) - section_order_;
  }
  bool centralises(Element x) const;
  void add_generator(Element x);
  void try_normal_closure(Element x, const Elements& by);
  void number_cosets(const Elements& by);

  const Group* group_;
  LeftCosets* cosets_;  // Those of K in B, by their coordinates; then the other cosets of B in H.
  Element section_order_ = 1;
  Elements generators_;
  AbelianSection abelian_;
  Subgroup acting_;  // H modulo B.
};

}  // namespace schur
