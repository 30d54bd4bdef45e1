// Solves the norm equations that split a crossed product.
#pragma once

#include "algebra/minimal_ideal.hpp"
#include "brauer/norm_equations.hpp"

namespace schur {

// Where solutions are sought. Each effort includes the ones before it, and the last may take
// seconds.
enum class Effort { roots_of_unity, circular_numbers, full };

// The equations must have a solution, and the one returned has been checked. There is none if the
// effort is not enough.
std::optional<Numbers> solve(const NormEquations& equations, Effort effort, const Means& means);

}  // namespace schur
