// Sizes for the modules that users bring.
#pragma once

#include "arith/integer.hpp"

namespace schur::limits {

// The dimension of a representation that the user brings.
inline constexpr Index given_dimension = 8192;

// The letters of a straight-line program, whose evaluation recurses through them.
inline constexpr Index program_letters = 4096;

}  // namespace schur::limits

namespace schur::crossovers {

// LLL reduces a lattice of homomorphisms up to this rank. It takes the whole matrices up to so many
// entries in all, and past that one row or column of each.
inline constexpr Index rank_of_maps_for_lll = 192;
inline constexpr Index entries_of_maps_for_lll = Index{1} << 20;

// A monomial module over a finite field is lifted to roots of unity up to this order, to find its
// Brauer character.
inline constexpr Int order_of_lifted_entries = 256;

}  // namespace schur::crossovers
