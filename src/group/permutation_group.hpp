// Groups from permutations. An element is known by the images of a base.
#pragma once

#include <span>
#include <vector>

#include "group/group.hpp"

namespace schur {

class PermutationGroup {
 public:
  using Points = std::vector<std::uint32_t>;

  // Each generator lists the images of 0, 1, ..., up to one common degree.
  PermutationGroup(const std::vector<Points>& generators, const Points& base);

  Element element(std::span<const std::uint32_t> base_images) const;
  Group group() const { return {order_, right_}; }

 private:
  std::span<const std::uint32_t> images_of(Index x) const;

  // Where the element with these images is, or belongs, in the open hash table.
  Index slot(std::span<const std::uint32_t> base_images) const;
  Element insert(const Points& base_images);

  Index base_length_;
  Index order_ = 0;
  Points images_;
  Elements slots_;
  std::vector<Elements> right_;
};

}  // namespace schur
