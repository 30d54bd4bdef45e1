// Solves norm equations by a search among the products of roots of unity and numbers 1 - zeta, with
// no class group.
#pragma once

#include <optional>

#include "brauer/norm_equations.hpp"

namespace schur {

// Nothing, if those products hold no solution, or have more than `most_unknowns` unknown exponents.
std::optional<Numbers> solve_by_circular_numbers(const NormEquations& equations,
                                                 Index most_unknowns);

}  // namespace schur
