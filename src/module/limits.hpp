// The sizes past which no matrices are built. The manual states them.
#pragma once

#include "arith/integer.hpp"

namespace schur::limits {

// Of a representation, over the field that was asked for.
inline constexpr Index dimension = 2048;

// Over Q, of the module that is induced: a field on which a leaf acts, or any other.
inline constexpr Index field_degree = 4096;
inline constexpr Index dense_dimension = 640;

// Of a field in which the host is asked to solve norm equations.
inline constexpr Int norm_equation_degree = 48;

}  // namespace schur::limits
