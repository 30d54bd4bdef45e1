// A set of lists of points, such as the base images of permutations. The lists have one length, and
// are numbered as they arrive. It is a hash table with open addressing.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "group/group.hpp"

namespace schur {

using Points = std::vector<std::uint32_t>;

class PointLists {
 public:
  explicit PointLists(Index length) : length_(length), slots_(64) {}

  Index count() const { return count_; }
  std::span<const std::uint32_t> operator[](Index number) const {
    return std::span(points_).subspan(number * length_, length_);
  }

  // The number of a list, or no_element if it is not there.
  Element find(std::span<const std::uint32_t> list) const {
    return slots_[slot_for(list, hash(list))].number;
  }

  // The number of a list, which is added if it is new.
  Element insert(std::span<const std::uint32_t> list) {
    const std::uint32_t own_hash = hash(list);
    Slot& slot = slots_[slot_for(list, own_hash)];
    if (slot.number != no_element) return slot.number;
    const auto added = static_cast<Element>(count_++);
    slot = {added, own_hash};
    points_.insert(points_.end(), list.begin(), list.end());
    if (2 * count_ > slots_.size()) grow();
    return added;
  }

 private:
  struct Slot {
    Element number = no_element;
    std::uint32_t hash = 0;
  };

  static std::uint32_t hash(std::span<const std::uint32_t> list) {
    constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
    std::uint64_t mixed = 0;
    for (const std::uint32_t point : list) mixed = (mixed + point + 1) * golden_ratio;
    return static_cast<std::uint32_t>(mixed >> 32U);
  }

  // Where a list is, or belongs.
  Index slot_for(std::span<const std::uint32_t> list, std::uint32_t own_hash) const {
    for (Index i = own_hash;; ++i) {
      i &= slots_.size() - 1;
      const auto [number, its_hash] = slots_[i];
      if (number == no_element ||
          (its_hash == own_hash && std::ranges::equal((*this)[number], list)))
        return i;
    }
  }

  void grow() {
    for (const Slot slot : std::exchange(slots_, std::vector<Slot>(4 * slots_.size()))) {
      if (slot.number != no_element) slots_[slot_for((*this)[slot.number], slot.hash)] = slot;
    }
  }

  Index length_;
  Index count_ = 0;
  Points points_;
  std::vector<Slot> slots_;
};

}  // namespace schur
