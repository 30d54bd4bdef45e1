// A complete search in a tabulated group for an abelian normal subgroup of a given order. It finds
// the subgroup A of an extremely strong Shoda pair.
#pragma once

#include <optional>
#include <vector>

#include "arith/integer.hpp"
#include "group/classes.hpp"
#include "idempotent/search_budget.hpp"

namespace schur {

// Generators of one that contains the given classes, if there is one. The group must have no
// abelian normal subgroup of a larger order.
std::optional<Elements> abelian_normal_subgroup_of_order(const Classes& classes,
                                                         const std::vector<Index>& contained,
                                                         Index order, SearchBudget& budget);

}  // namespace schur
