// Subgroups of a tabulated group, as lists of elements and as bit sets.
#pragma once

#include <concepts>
#include <vector>

#include "arith/integer.hpp"
#include "group/group.hpp"

namespace schur {

struct Subgroup {
  Elements elements{0};  // The identity first.
  Elements generators;

  static Subgroup whole(const Group& group);
  Index order() const { return elements.size(); }
};

// Enlarges a subgroup by one generator, by Dimino's algorithm. `claim(x)` marks x as a member, and
// tells whether it was not one before. If it marks the whole coset of x modulo a normal subgroup,
// the list of elements is a transversal of that.
template <std::predicate<Element> Claim>
void adjoin(const Group& group, Subgroup& subgroup, Element generator, Claim claim) {
  const Index old_order = subgroup.order();
  Elements& elements = subgroup.elements;
  const auto add_coset = [&](Element x) {
    if (!claim(x)) return false;
    elements.push_back(x);
    for (Index i = 1; i < old_order; ++i) {
      elements.push_back(group.product(x, elements[i]));
      claim(elements.back());
    }
    return true;
  };
  if (!add_coset(generator)) return;
  subgroup.generators.push_back(generator);
  for (Index start = old_order; start < elements.size(); start += old_order) {
    for (const Element known : subgroup.generators)
      add_coset(group.product(known, elements[start]));
  }
}

// A subgroup that grows, with a membership test.
class Closure {
 public:
  explicit Closure(const Group& group, const Elements& generators = {});

  void add(Element generator);
  bool contains(Element x) const { return members_[x]; }
  bool is_normalised_by(Element x) const;
  const Subgroup& subgroup() const { return subgroup_; }

 private:
  const Group* group_;
  Subgroup subgroup_;
  std::vector<bool> members_;
};

// The subgroup as a group of its own, with the elements numbered as it lists them.
Group tabulated(const Group& group, const Subgroup& subgroup);

// A Sylow p-subgroup of the subgroup.
Closure sylow_subgroup(const Group& group, const Subgroup& subgroup, Int p);

}  // namespace schur
