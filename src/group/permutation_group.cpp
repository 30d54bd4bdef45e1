#include "group/permutation_group.hpp"

#include <algorithm>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"

namespace schur {

PermutationGroup::PermutationGroup(const std::vector<Points>& generators, const Points& base)
    : base_length_(base.size()), slots_(64, no_element), right_(generators.size()) {
  for (const Points& generator : generators) {
    const auto is_moved_point = [&](std::uint32_t point) { return point < generator.size(); };
    require(generator.size() == generators.front().size() &&
                std::ranges::all_of(generator, is_moved_point) &&
                std::ranges::all_of(base, is_moved_point),
            "the generators and the base must have one degree");
  }
  Points images = base;
  insert(images);
  for (Index x = 0; x < order_; ++x) {
    if (x % 1024 == 0) poll_interrupt();
    for (Index i = 0; i < generators.size(); ++i) {
      for (Index j = 0; j < base_length_; ++j) images[j] = generators[i][images_of(x)[j]];
      right_[i].push_back(insert(images));
    }
  }
}

std::span<const std::uint32_t> PermutationGroup::images_of(Index x) const {
  return std::span(images_).subspan(x * base_length_, base_length_);
}

Index PermutationGroup::slot(std::span<const std::uint32_t> base_images) const {
  constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
  std::uint64_t hash = 0;
  for (const std::uint32_t point : base_images) hash = (hash + point + 1) * golden_ratio;
  for (Index i = hash >> 32U;; ++i) {
    i &= slots_.size() - 1;
    if (slots_[i] == no_element || std::ranges::equal(images_of(slots_[i]), base_images)) return i;
  }
}

Element PermutationGroup::insert(const Points& base_images) {
  Element& entry = slots_[slot(base_images)];
  if (entry != no_element) return entry;
  require(static_cast<Int>(order_) < limits::group_order,
          "the order of the group is past the limit of ", limits::group_order, " for a table");
  require(images_.size() <= limits::entries, "the base images are past the limit of ",
          limits::entries, " entries");
  const auto added = static_cast<Element>(order_++);
  entry = added;
  images_.insert(images_.end(), base_images.begin(), base_images.end());
  if (2 * order_ > slots_.size()) {
    slots_.assign(4 * slots_.size(), no_element);
    for (Element x = 0; x < order_; ++x) slots_[slot(images_of(x))] = x;
  }
  return added;
}

Element PermutationGroup::element(std::span<const std::uint32_t> base_images) const {
  const Element found = slots_[slot(base_images)];
  require(found != no_element, "no element has the given base images");
  return found;
}

}  // namespace schur
