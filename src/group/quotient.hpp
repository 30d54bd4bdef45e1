// A quotient H/K of a subgroup, as a group of its own, with the maps in both directions.
#pragma once

#include <vector>

#include "group/group.hpp"

namespace schur {

class Quotient {
 public:
  // From generators of H modulo K, and all members of K.
  Quotient(const Group& parent, const Elements& generators, Elements kernel);

  const Group& group() const { return group_; }
  Int subgroup_order() const { return std::ssize(lifts_) * std::ssize(kernel_); }

  // It is no_element outside H.
  Element image(Element x) const { return images_[x]; }
  Element lift(Element coset) const { return lifts_[coset]; }
  const Group& parent() const { return *parent_; }
  const Elements& kernel() const { return kernel_; }

 private:
  Group number_cosets(const Elements& generators);

  const Group* parent_;
  Elements kernel_;
  Elements images_;
  Elements lifts_;
  Group group_;
};

}  // namespace schur
