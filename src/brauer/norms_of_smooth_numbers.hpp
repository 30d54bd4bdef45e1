// Solves norm equations by index calculus, among the products of small numbers with smooth norms
// and their conjugates. This is how class groups are computed, but a solution is checked, so a few
// primes are enough.
#pragma once

#include <optional>

#include "brauer/norm_equations.hpp"

namespace schur {

// The orders of the automorphisms and of the targets must be powers of one prime. Nothing, if so
// many times the usual work is not enough.
std::optional<Numbers> solve_by_smooth_numbers(const NormEquations& equations, Int effort);

}  // namespace schur
