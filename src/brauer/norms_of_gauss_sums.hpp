// Norm equations among the products of Gauss sums, with no class group.
#pragma once

#include <optional>

#include "brauer/norm_equations.hpp"

namespace schur {

// There is none if those of a few primes hold no solution, or are too many to search.
std::optional<Numbers> solve_by_gauss_sums(const NormEquations& equations, Index most_unknowns);

}  // namespace schur
