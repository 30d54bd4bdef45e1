// Homomorphisms between modules that are given by the matrices of the same generators:
// the X with A X = X B. They are found modulo primes, lifted, made small, and checked exactly.
#pragma once

#include <optional>
#include <vector>

#include "module/module.hpp"

namespace schur {

// The echelon basis of a subspace, from spanning rows at each image, once it is accepted. It has no
// rows if any image has none. The size of the matrices in the computation chooses the primes.
Matrix lifted_subspace(Scalars scalars,
                       const std::function<ModularMatrix(const ScalarImage&)>& span,
                       const std::function<bool(const Matrix&)>& is_right, Index size);

// For an irreducible source: `count` independent maps, unless their space has another dimension
// over the scalars. If they are fewer than that, the sum of their images is direct.
std::optional<Matrices> homomorphisms(const Module& source, const Module& target, Index dimension,
                                      Index count);

// As many maps as can have a direct sum of images.
Matrices embeddings(const Module& simple, const Module& target, Index endomorphisms);

// For two irreducible modules.
bool are_isomorphic(const Module& simple, const Module& other);

// The rest are for any two modules. This bound on the dimension is nearly always exact.
Index homomorphisms_at_most(const Module& source, const Module& target);

// Over an abelian field: a basis over Z of the integral maps, each in one row.
Matrix integer_homomorphisms(const Module& source, const Module& target);

// A basis over the scalars. Over Q it is that one.
Matrices all_homomorphisms(const Module& source, const Module& target);

}  // namespace schur
