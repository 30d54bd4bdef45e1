// Solves norm equations by a search among products of Gauss sums, with no class group.
#pragma once

#include <optional>

#include "brauer/norm_equations.hpp"

namespace schur {

// Tries the Gauss sums modulo a few primes. Nothing, if their products hold no solution, or if the
// search has more than `most_unknowns` unknown exponents.
std::optional<Numbers> solve_by_gauss_sums(const NormEquations& equations, Index most_unknowns);

}  // namespace schur
