// Solves norm equations by a search among the products of small numbers with smooth norms, and
// their conjugates. This is how class groups are computed, but a solution is checked, so a few
// primes are enough.
#pragma once

#include <optional>

#include "brauer/norm_equations.hpp"

namespace schur {

// The automorphisms must have orders that are powers of one prime. The bound on the unknown
// exponents also bounds the number of trials.
std::optional<Numbers> solve_by_smooth_numbers(const NormEquations& equations, Index most_unknowns);

}  // namespace schur
