// Numbering the cosets of a subgroup in a tabulated group.
#pragma once

#include <span>

#include "arith/integer.hpp"
#include "group/group.hpp"
#include "group/subgroup.hpp"

namespace schur {

// Some left cosets t H, numbered from 0 as they are added. The first is H, which is always given by
// a list of its members with the identity first. The group must outlive them.
class LeftCosets {
 public:
  // H alone.
  LeftCosets(const Group& group, const Elements& members);

  // All cosets, each represented by its least element.
  static LeftCosets all(const Group& group, const Elements& members);

  // Starts again with another H, in time that does not depend on the order of the group.
  void restart(const Elements& members);

  // Adds x H, with the representative x, unless it is there. Tells whether it was new. For n > 1,
  // the first n cosets must make up a subgroup B, and all of x B gets one number.
  bool add(Element x, Index n = 1) {
    if (contains(x)) return false;
    append(x, n * subgroup_order_);
    return true;
  }

  // Forgets all but the first cosets.
  void truncate(Index count);

  const Group& group() const { return *group_; }
  Index subgroup_order() const { return subgroup_order_; }
  Index count() const { return transversal_.size(); }
  const Elements& transversal() const { return transversal_; }

  // The number of the coset that holds x, or no_element if none does.
  Element number(Element x) const { return numbers_[x]; }
  bool contains(Element x) const { return numbers_[x] != no_element; }

  // The union of the cosets, and one of them. Each lists t h, for h in the given order.
  const Elements& elements() const { return elements_; }
  std::span<const Element> coset(Index number) const {
    return std::span(elements_).subspan(number * subgroup_order_, subgroup_order_);
  }

 private:
  void append(Element x, Index size);

  const Group* group_;
  Index subgroup_order_ = 1;
  Elements numbers_;
  Elements elements_;
  Elements transversal_;
};

// One element from each right coset of the subgroup with the given members, the identity first.
Elements right_transversal(const Group& group, const Elements& members);

// All right cosets H t, with the action of the group on them. The group must outlive them.
class RightCosets {
 public:
  RightCosets(const Group& group, const Subgroup& subgroup);

  Index count() const { return inverses_.count(); }

  // For the representative t of a coset: t x = element * (the representative of the new coset).
  struct Step {
    Index coset;
    Element element;
  };
  Step step(Index coset, Element x) const;

 private:
  LeftCosets inverses_;  // t^-1 H stands for H t.
};

}  // namespace schur
