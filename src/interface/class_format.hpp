// A group with one element marked in each conjugacy class. It is in the format of group_format.hpp,
// or is a large permutation group about which the host is asked:
//   rec(permutations, base, centralizers, representative, subgroup, classOf)
// The centralisers are given by their orders. The last three are functions:
//   representative(c)       a permutation x from the class c;
//   subgroup(c, q, powers)  <x>Q, for a Sylow q-subgroup Q of the normaliser of <x> that takes x to
//                           those powers. It is rec(permutations), and if it is large also has the
//                           components of a pc group whose relations they obey;
//   classOf(x, classes)     that one of these classes in which a permutation lies.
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
