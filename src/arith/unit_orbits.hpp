// The orbits of a group of units modulo n on the points 0, 1, 2, ...: that is, of a Galois group on
// numbered characters or classes.
#pragma once

#include <concepts>
#include <span>
#include <vector>

#include "arith/integer.hpp"
#include "arith/modular.hpp"

namespace schur {

// The orbits are found one after the other. Each may have its own n, and its own group.
class UnitOrbits {
 public:
  explicit UnitOrbits(Index points) : entries_(points) { members_.reserve(points); }

  // Starts an orbit with this point as its leader. False if the point is in an orbit already.
  bool start(Index point) {
    if (contains(point)) return false;
    leaders_.push_back(point);
    starts_.push_back(members_.size());
    add(point, 1);
    return true;
  }

  // Closes the last orbit under some units, breadth first. image(point, i) applies the i-th. Since
  // units commute, they may also be brought in separate calls.
  template <std::invocable<Index, Index> Image>
  void close(Int n, const Integers& units, Image image) {
    for (Index next = starts_.back(); next < members_.size(); ++next) {
      for (Index i = 0; i < units.size(); ++i) {
        const Index point = image(members_[next], i);
        if (!contains(point)) add(point, mul_mod(unit(members_[next]), units[i], n));
      }
    }
  }

  bool contains(Index point) const { return entries_[point].orbit != 0; }
  const std::vector<Index>& leaders() const { return leaders_; }
  Index leader(Index point) const { return leaders_[entries_[point].orbit - 1]; }

  // A unit that takes the leader to the point.
  Int unit(Index point) const { return entries_[point].unit; }

  // The leader comes first.
  std::span<const Index> orbit(Index point) const {
    const Index number = entries_[point].orbit;
    const Index end = number < starts_.size() ? starts_[number] : members_.size();
    return std::span(members_).first(end).subspan(starts_[number - 1]);
  }

 private:
  struct Entry {
    Index orbit = 0;  // Counted from 1.
    Int unit = 0;
  };

  void add(Index point, Int unit) {
    entries_[point] = {leaders_.size(), unit};
    members_.push_back(point);
  }

  std::vector<Entry> entries_;
  std::vector<Index> members_;
  std::vector<Index> leaders_;
  std::vector<Index> starts_;  // Of each orbit among the members.
};

}  // namespace schur
