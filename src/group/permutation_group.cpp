#include "group/permutation_group.hpp"

#include <algorithm>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "group/permutations.hpp"

namespace schur {
namespace {

const Points& checked_base(const std::vector<Points>& generators, const Points& base) {
  for (const Points& generator : generators) {
    const auto is_moved_point = [&](std::uint32_t point) { return point < generator.size(); };
    require(generator.size() == generators.front().size() &&
                std::ranges::all_of(generator, is_moved_point) &&
                std::ranges::all_of(base, is_moved_point),
            "the generators and the base must have one degree");
  }
  return base;
}

}  // namespace

PermutationGroup::PermutationGroup(const std::vector<Points>& generators, const Points& base)
    : PermutationGroup(checked_base(generators, base), generators.size(),
                       [&](Points& images, Index i) { multiply(images, generators[i]); }) {}

PermutationGroup::PermutationGroup(const Points& base, Index generators,
                                   const std::function<void(Points&, Index)>& move)
    : images_(base.size()), right_(generators) {
  Points images = base;
  images_.insert(images);
  for (Index x = 0; x < images_.count(); ++x) {
    if (x % 1024 == 0) poll_interrupt();
    require(static_cast<Int>(images_.count()) <= limits::group_order,
            "the order of the group is past the limit of ", limits::group_order, " for a table");
    require(images_.count() * base.size() <= limits::entries,
            "the base images are past the limit of ", limits::entries, " entries");
    for (Index i = 0; i < generators; ++i) {
      std::ranges::copy(images_[x], images.begin());
      move(images, i);
      right_[i].push_back(images_.insert(images));
    }
  }
}

Element PermutationGroup::element(std::span<const std::uint32_t> base_images) const {
  const Element found = images_.find(base_images);
  require(found != no_element, "no element has the given base images");
  return found;
}

}  // namespace schur
