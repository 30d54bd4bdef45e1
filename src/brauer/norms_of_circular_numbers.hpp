// Norm equations among the products of roots of unity and numbers 1 - zeta, with no class group.
#pragma once

#include <optional>

#include "brauer/norm_equations.hpp"

namespace schur {

// There is none if those products hold no solution, or are too many to search.
std::optional<Numbers> solve_by_circular_numbers(const NormEquations& equations,
                                                 Index most_unknowns);

}  // namespace schur
