#include "group/pc_orbit.hpp"

#include <algorithm>

#include "arith/interrupt.hpp"
#include "group/pc_subgroup.hpp"

namespace schur {

PcOrbit::PcOrbit(const Collector& group, const Words& generators, Index start,
                 const std::function<Index(Index, Index)>& act, Elements& positions)
    : group_(&group), points_{start} {
  positions[start] = 0;
  for (Index i = generators.size(); i-- > 0;) {
    const Element position = positions[act(i, start)];
    if (position != no_element) {
      stabiliser_.push_back(position == 0 ? generators[i]
                                          : group.left_quotient(carrier(position), generators[i]));
      continue;
    }
    steps_.push_back(generators[i]);
    const Index block = points_.size();
    for (Index j = block; j < block * group.relative_order(depth_of(generators[i])); ++j) {
      if (j % 256 == 0) poll_interrupt();
      points_.push_back(act(i, points_[j - block]));
      positions[points_.back()] = static_cast<Element>(j);
    }
  }
  std::ranges::reverse(stabiliser_);
}

Word PcOrbit::carrier(Index position) const {
  Word carrier = group_->identity();
  Index block = points_.size();
  for (Index i = steps_.size(); position != 0; position %= block) {
    block /= group_->relative_order(depth_of(steps_[--i]));
    group_->multiply_by_power(carrier, steps_[i], static_cast<Int>(position / block));
  }
  return carrier;
}

}  // namespace schur
