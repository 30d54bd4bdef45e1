// A group as plain data, with some of its elements marked. It is one of
//   rec(relativeOrders, powers, conjugates, elements), with each word as its exponents, and
//       conjugates[j][i] that of g_j^g_i for i < j;
//   rec(permutations, base, elements), with each element as its images of the base.
#pragma once

#include <optional>

#include "group/group.hpp"
#include "group/pc_relations.hpp"
#include "group/point_lists.hpp"
#include "interface/value.hpp"

namespace schur {

struct MarkedGroup {
  Group group;
  Elements marked;
};

MarkedGroup read_group(const Value& value);

// A pc group of any order, rewritten with prime relative orders and a trivial last generator.
struct MarkedPcGroup {
  PcRelations relations;
  Words marked;
};

// Nothing, unless it is a pc group of more than that order.
std::optional<MarkedPcGroup> read_large_pc_group(const Value& value, Int order);

// Without the root, which must be trivial, and with no elements.
Value write_pc_relations(const PcRelations& relations);

Points read_points(const Value& value);
std::vector<Points> read_permutations(const Value& value);

}  // namespace schur
