// Small submodules of a module over an abelian field, found without its commutant. That is large if
// constituents occur often, and then they are small.
#pragma once

#include <optional>

#include "linear/subspace.hpp"
#include "splitting/submodules.hpp"

namespace schur {

class Cuts {
 public:
  // The module must outlive it.
  explicit Cuts(const Module& module);

  // A small proper submodule that does not lie in a subspace, which is given at some_image() of the
  // scalars. Nothing, if a few attempts find none.
  std::optional<Submodule> next(const Subspace& known);

 private:
  void add_candidates(Index attempt);

  const Module* module_;
  std::vector<Action> actions_;
  Chance chance_;
  Matrices candidates_;
};

}  // namespace schur
