// A quotient H/K of a subgroup H of a tabulated group, its parent. It is a tabulated group of its
// own, with the maps in both directions. The parent must outlive it.
#pragma once

#include <span>

#include "group/cosets.hpp"
#include "group/group.hpp"

namespace schur {

class Quotient {
 public:
  // From generators of H modulo K, and all members of K with the identity first.
  Quotient(const Group& parent, const Elements& generators, const Elements& kernel);

  const Group& group() const { return group_; }
  const Group& parent() const { return cosets_.group(); }
  std::span<const Element> kernel() const { return cosets_.coset(0); }
  Int subgroup_order() const { return std::ssize(cosets_.elements()); }  // |H|.

  // The image is no_element outside H.
  Element image(Element x) const { return cosets_.number(x); }
  Element lift(Element coset) const { return cosets_.transversal()[coset]; }

 private:
  Group tabulate(const Elements& generators);

  LeftCosets cosets_;
  Group group_;
};

}  // namespace schur
