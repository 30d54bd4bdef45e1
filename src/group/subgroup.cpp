#include "group/subgroup.hpp"

#include <algorithm>
#include <numeric>

#include "arith/interrupt.hpp"
#include "arith/primes.hpp"

namespace schur {

Subgroup Subgroup::whole(const Group& group) {
  Subgroup whole{Elements(group.order()), group.generators()};
  std::iota(whole.elements.begin(), whole.elements.end(), 0);
  return whole;
}

Closure::Closure(const Group& group, const Elements& generators)
    : group_(&group), members_(group.order()) {
  members_[0] = true;
  for (const Element generator : generators) add(generator);
}

void Closure::add(Element generator) {
  adjoin(*group_, subgroup_, generator, [&](Element x) {
    const bool is_new = !members_[x];
    members_[x] = true;
    return is_new;
  });
}

bool Closure::is_normalised_by(Element x) const {
  return std::ranges::all_of(subgroup_.generators, [&](Element generator) {
    return contains(group_->conjugate(generator, x));
  });
}

Group tabulated(const Group& group, const Subgroup& subgroup) {
  Elements positions(group.order());
  for (Element i = 0; i < subgroup.order(); ++i) positions[subgroup.elements[i]] = i;
  std::vector<Elements> right;
  for (const Element g : subgroup.generators) {
    Elements& images = right.emplace_back();
    for (const Element x : subgroup.elements) images.push_back(positions[group.product(x, g)]);
  }
  return {subgroup.order(), right};
}

// A p-subgroup that is not Sylow is normalised by a p-element outside it.
Closure sylow_subgroup(const Group& group, const Subgroup& subgroup, Int p) {
  const Elements& elements = subgroup.elements;
  const Int order = p_part(std::ssize(elements), p);
  Closure sylow(group);
  for (Index i = 0; std::ssize(sylow.subgroup().elements) < order; i = (i + 1) % elements.size()) {
    if (i % 1024 == 0) poll_interrupt();
    if (sylow.contains(elements[i]) || !sylow.is_normalised_by(elements[i])) continue;
    sylow.add(group.power(elements[i], std::ssize(elements) / order));
  }
  return sylow;
}

}  // namespace schur
