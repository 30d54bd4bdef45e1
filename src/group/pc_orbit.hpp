// An orbit and a stabiliser of a subgroup of a pc group, acting on numbered points. Each generator
// either fixes the orbit of the later ones, or moves it to disjoint blocks, so each point costs one
// action.
#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "arith/integer.hpp"
#include "group/collector.hpp"

namespace schur {

class PcOrbit {
 public:
  // The orbit of `start` under induced generators (see pc_subgroup.hpp). act(i, point) is the
  // action of the i-th, from the left. `positions` must hold no_element for each point of the
  // orbit, and receives their positions in points().
  PcOrbit(const Collector& group, const Words& generators, Index start,
          const std::function<Index(Index, Index)>& act, Elements& positions);

  const std::vector<Index>& points() const { return points_; }

  // Induced generators, by rising depth.
  const Words& stabiliser() const { return stabiliser_; }
  Words take_stabiliser() { return std::move(stabiliser_); }

  // An element that takes the first point to the one at a position.
  Word carrier(Index position) const;

 private:
  const Collector* group_;
  std::vector<Index> points_;
  Words steps_;  // The generators that made the orbit grow, the deepest first.
  Words stabiliser_;
};

}  // namespace schur
