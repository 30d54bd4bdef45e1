#include "group/cosets.hpp"

#include <algorithm>

#include "arith/interrupt.hpp"

namespace schur {

LeftCosets::LeftCosets(const Group& group, const Elements& members)
    : group_(&group), numbers_(group.order(), no_element) {
  elements_.reserve(group.order());
  transversal_.reserve(group.order() / members.size());
  restart(members);
}

LeftCosets LeftCosets::all(const Group& group, const Elements& members) {
  poll_interrupt();
  LeftCosets cosets(group, members);
  for (Element x = 0; cosets.elements_.size() < group.order(); ++x) cosets.add(x);
  return cosets;
}

void LeftCosets::restart(const Elements& members) {
  truncate(0);
  subgroup_order_ = members.size();
  elements_ = members;
  transversal_.push_back(0);
  for (const Element x : members) numbers_[x] = 0;
}

void LeftCosets::append(Element x, Index size) {
  const auto number = static_cast<Element>(count());
  transversal_.push_back(x);
  if (size == 1) {
    elements_.push_back(x);
    numbers_[x] = number;
    return;
  }
  elements_.resize(elements_.size() + size);
  const std::span coset = std::span(elements_).last(size);
  std::copy_n(elements_.begin(), size, coset.begin());
  group_->multiply_left(x, coset);
  for (const Element member : coset) numbers_[member] = number;
}

void LeftCosets::truncate(Index count) {
  const Index kept = count * subgroup_order_;
  for (const Element x : std::span(elements_).subspan(kept)) numbers_[x] = no_element;
  elements_.resize(kept);
  transversal_.resize(count);
}

Elements right_transversal(const Group& group, const Elements& members) {
  Elements transversal = LeftCosets::all(group, members).transversal();
  for (Element& x : transversal) x = group.inverse(x);
  return transversal;
}

// Breadth first, so that many steps by a generator have the identity as their element.
RightCosets::RightCosets(const Group& group, const Subgroup& subgroup)
    : inverses_(group, subgroup.elements) {
  for (Index coset = 0; coset < count(); ++coset) {
    for (const Element generator : group.generators()) {
      inverses_.add(group.product(group.inverse(generator), inverses_.transversal()[coset]));
    }
  }
}

RightCosets::Step RightCosets::step(Index coset, Element x) const {
  const Group& group = inverses_.group();
  const Element product = group.product(group.inverse(inverses_.transversal()[coset]), x);
  const Index target = inverses_.number(group.inverse(product));
  return {target, group.product(product, inverses_.transversal()[target])};
}

}  // namespace schur
