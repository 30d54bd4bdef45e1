// A group with one element marked in each conjugacy class. It is in the format of group_format.hpp,
// or is a large permutation group in that of cover_format.hpp, with two more components:
//   classes             their number;
//   representative(c)   a function that gives a permutation from the class c.
// Or it is a cover, with the names (group/cover.hpp) of the marked `elements`.
#pragma once

#include <memory>
#include <vector>

#include "character/cover_characters.hpp"
#include "interface/value.hpp"

namespace schur {

struct ClassedGroup {
  std::shared_ptr<SubgroupSource> source;
  std::vector<Index> classes;  // Of the marked elements.
  std::shared_ptr<WholeCover> cover = nullptr;

  const ClassTable& table() const { return cover ? cover->classes() : source->classes(); }
};

// The value must outlive the group.
ClassedGroup read_classed_group(const Value& value);

}  // namespace schur
