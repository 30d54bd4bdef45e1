// A group with one element marked in each conjugacy class. It is in the format of group_format.hpp,
// or is a large permutation group about which the host is asked:
//   rec(permutations, base, centralizers, representative, subgroup, classOf), where
//   representative(c)        is a permutation of the class c, whose centraliser has the order
//   given; subgroup(c, q, powers)   is <x>Q for that x, where Q takes x to those powers and is a
//   Sylow
//                            q-subgroup of its normaliser, as rec(permutations), or for a large one
//                            as the relations of a pc group with the permutations that obey them;
//   classOf(x, classes)      is that of these classes in which a permutation lies.
#pragma once

#include <memory>
#include <vector>

#include "character/subgroup_source.hpp"
#include "interface/value.hpp"

namespace schur {

struct ClassedGroup {
  std::unique_ptr<SubgroupSource> source;
  std::vector<Index> classes;  // Of the marked elements.
};

// The value must outlive the group.
ClassedGroup read_classed_group(const Value& value);

}  // namespace schur
