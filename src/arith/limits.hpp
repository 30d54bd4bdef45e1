// The sizes past which input is refused. The manual states them.
#pragma once

#include "arith/integer.hpp"

namespace schur::limits {

// Of F(zeta_n). Trial division and discrete logarithms cost its square root.
inline constexpr Int conductor = 1'000'000'000'000;

// Of a cyclotomic algebra.
inline constexpr Index generators = 64;

// Of a group whose multiplication is tabulated.
inline constexpr Int group_order = Int{1} << 22;

// Of a set of residues that is listed, such as a Galois stabiliser.
inline constexpr Int listed_units = 10'000'000;

}  // namespace schur::limits
