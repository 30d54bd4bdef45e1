// A group as plain data, with some of its elements marked. It is one of
//   rec(relativeOrders, powers, conjugates, elements), with each word as its exponents, and
//       conjugates[j][i] that of g_j^g_i for i < j;
//   rec(permutations, base, elements), with each element as its images of the base.
#pragma once

#include "group/group.hpp"
#include "interface/value.hpp"

namespace schur {

struct MarkedGroup {
  Group group;
  Elements marked;
};

MarkedGroup read_group(const Value& value);

}  // namespace schur
