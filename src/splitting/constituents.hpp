// A semisimple module as a sum of irreducible ones, from its generators alone.
#pragma once

#include <exception>
#include <vector>

#include "algebra/minimal_ideal.hpp"
#include "splitting/parts.hpp"

namespace schur {

struct SplittingTask {
  bool is_finite = false;  // Whether the generators are known to generate a finite group.
  bool may_give_up = false;
  Means means;
};

// Thrown if the task allows it, where the characters of a group may do better. A large commutant
// makes the work slow. A constituent that is far from both nothing and all of a monomial module has
// a dense lattice there, which gives it large matrices.
struct CharactersPreferred : std::exception {};

// An irreducible module, the dimension of its endomorphisms over its scalars, and maps whose images
// have the homogeneous part as their direct sum.
struct Factor {
  Module module;
  Index endomorphisms;
  Matrices embeddings;
};

// One of each type. Throws NotSemisimple.
std::vector<Factor> irreducible_factors(const Module& module, const SplittingTask& task);

// The same, with each map going into one of the diagonal parts.
struct Constituent : Factor {
  std::vector<Index> parts;
};

// An abelian field may be larger than the scalars. Then each constituent is over a field between
// the two. They come by rising dimension.
std::vector<Constituent> constituents(const DiagonalParts& parts,
                                      const std::optional<AbelianField>& field,
                                      const SplittingTask& task);

// For an irreducible module that occurs so often.
Constituent occurrences(Module simple, Index endomorphisms, Index count,
                        const DiagonalParts& parts);

}  // namespace schur
