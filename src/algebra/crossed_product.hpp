// Norm equations as a search for a zero divisor. A minimal right ideal of their crossed product is
// a line over the field L. For a vector v in it, the equations v u_i = v x_i give a solution.
#pragma once

#include "algebra/minimal_ideal.hpp"
#include "brauer/norm_equations.hpp"

namespace schur {

// The equations must have a solution. Nothing, if the search is too long.
std::optional<Numbers> solve_by_zero_divisor(const NormEquations& equations, const Means& means);

}  // namespace schur
