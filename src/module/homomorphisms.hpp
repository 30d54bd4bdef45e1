// Homomorphisms between semisimple modules that are given by the matrices of the same generators:
// the X with A X = X B. They are found modulo primes, lifted, made small, and checked exactly.
//
// The caller knows the dimension of their space, from characters. If no result comes back, that
// dimension was wrong.
#pragma once

#include <optional>
#include <vector>

#include "module/module.hpp"

namespace schur {

// `count` independent homomorphisms, in a space of the given dimension over the scalars. If that is
// all of them, one module must be monomial, or the source irreducible. If it is fewer, the source
// must be irreducible, and the sum of their images is direct.
std::optional<Matrices> homomorphisms(const Module& source, const Module& target, Index dimension,
                                      Index count);

// Maps from a source to a third module, and from there to a target.
struct Passage {
  Matrices inward;
  Matrices outward;
};

// A small basis of the span of all their compositions, which must be independent.
std::optional<Matrices> composed_homomorphisms(const Module& source, const Module& target,
                                               const std::vector<Passage>& passages);

}  // namespace schur
