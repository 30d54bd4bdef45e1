// The conjugacy classes of a tabulated group.
#pragma once

#include <span>
#include <vector>

#include "arith/integer.hpp"
#include "arith/unit_orbits.hpp"
#include "arith/unit_subgroup.hpp"
#include "group/group.hpp"
#include "group/subgroup.hpp"

namespace schur {

class Classes {
 public:
  // The group must outlive its classes. The class of the identity is the first.
  explicit Classes(const Group& group);

  const Group& group() const { return *group_; }
  Index count() const { return element_orders_.size(); }
  Index class_of(Element x) const { return class_of_[x]; }

  std::span<const Element> members(Index c) const {
    return std::span(members_).subspan(starts_[c], starts_[c + 1] - starts_[c]);
  }
  Element representative(Index c) const { return members_[starts_[c]]; }
  Int size(Index c) const { return std::ssize(members(c)); }
  Int centraliser_order(Index c) const { return static_cast<Int>(group_->order()) / size(c); }
  Int element_order(Index c) const { return element_orders_[c]; }
  Int exponent() const { return exponent_; }

  std::vector<Index> power_map(Int exponent) const;

  // Under the power maps of a group of units modulo the exponent, each led by its first class. For
  // Gal(F(zeta)/F) there is one for each simple component of FG, by the Witt-Berman theorem.
  UnitOrbits power_orbits(const UnitSubgroup& units) const;

  Closure centraliser(Element x) const;

  // The normaliser of the cyclic group <x>.
  Closure normaliser(Element x) const;

 private:
  Element conjugator(Element from, Element to) const {
    return group_->product(group_->inverse(conjugators_[from]), conjugators_[to]);
  }

  const Group* group_;
  Elements class_of_;
  Elements conjugators_;  // Each takes the representative of its class to the element.
  Elements members_;
  std::vector<Index> starts_;
  Integers element_orders_;
  Int exponent_ = 1;
};

}  // namespace schur
