// The table of a group that is given by permutations. An element is known by its images of a base:
// a list of points that only the identity fixes.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "group/group.hpp"
#include "group/point_lists.hpp"

namespace schur {

class PermutationGroup {
 public:
  using Points = schur::Points;

  // Each generator lists the images of 0, 1, ..., up to one common degree.
  PermutationGroup(const std::vector<Points>& generators, const Points& base);

  // For any faithful action: move(images, i) applies the i-th generator.
  PermutationGroup(const Points& base, Index generators,
                   const std::function<void(Points&, Index)>& move);

  Element element(std::span<const std::uint32_t> base_images) const;
  Group group() const { return {images_.count(), right_}; }

 private:
  PointLists images_;
  std::vector<Elements> right_;
};

}  // namespace schur
