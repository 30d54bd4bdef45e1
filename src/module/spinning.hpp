// Spinning: the least subspace that holds some seeds and is closed under some generators. It goes
// breadth first, and takes many vectors at a time, so that its steps are products of matrices.
#pragma once

#include <functional>
#include <limits>
#include <vector>

#include "linear/subspace.hpp"
#include "module/operator.hpp"

namespace schur {

class Spinning {
 public:
  // A vector of the basis is an earlier one times a generator, or else a seed.
  static constexpr Index seed = std::numeric_limits<Index>::max();
  struct Origin {
    Index parent;
    Index generator;
  };

  // A row may hold several vectors of the module side by side.
  Spinning(Index length, const BigInt& prime) : span_(length, prime) {}

  // Tells whether the row lay outside the span.
  bool add_seed(const ModularMatrix& row);

  // It may stop once the dimension has reached `enough`. A later call may bring more generators.
  void close(const Operators& generators, Index enough = std::numeric_limits<Index>::max());

  Index dimension() const { return origins_.size(); }
  bool is_whole() const { return dimension() == span_.length(); }
  const Subspace& span() const { return span_; }
  const std::vector<Origin>& origins() const { return origins_; }
  ModularMatrix basis() const { return stacked(vectors_); }

  // Builds the same words in other generators, from a row for each seed. They are visited in
  // batches, each with the position of its first, until so many have been seen.
  void replay(const Operators& generators, const ModularMatrices& seeds, Index count,
              const std::function<void(Index, const ModularMatrix&)>& visit) const;

 private:
  Subspace span_;
  ModularMatrices vectors_;
  std::vector<Origin> origins_;
  std::vector<Index> moved_;  // For each generator, the number of vectors that it has moved.
};

// From one vector.
Spinning spun(const Operators& generators, const ModularMatrix& vector);

// From the first of some candidates that are needed to generate the module, which there must be.
Spinning spun_whole(const Operators& generators,
                    const std::function<ModularMatrix(Index)>& candidate);

// Random vectors that generate the module. They are nearly as few as can be.
ModularMatrices random_seeds(const Operators& module);

// The generators on a submodule, and on the quotient by it, in the bases that Subspace gives.
Operators on_submodule(const Operators& generators, const Subspace& submodule);
Operators on_quotient(const Operators& generators, const Subspace& submodule);

}  // namespace schur
