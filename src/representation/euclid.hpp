// Euclid's algorithm on the ranks (monomial_search.hpp) of modules that hold just one character.
// The complement of a projector's module, in the fewest copies of the present one that hold it, has
// a lower rank.
#pragma once

#include <functional>
#include <map>

#include "representation/projector.hpp"

namespace schur {

// A module in which the vectors lie.
struct SurroundingModule {
  SharedField scalars;
  std::function<Action(const StabiliserChain::Letters&)> action;
  std::function<Matrix(const Projector&, const Matrix& row)> project;

  // The scalar products of x with y are x dual(y)^T, for an invariant positive definite form over
  // Q.
  Action dual;
};

// Whether steps with these projectors lead from the rank to 1. They do if the ranks of the
// projectors have no common divisor.
bool leads_to_rank_one(Int rank, const std::map<Int, Projector>& projectors);

// From a row that generates a module of such a rank over the field E of `over_e`, to one that
// generates an irreducible module.
Matrix row_of_rank_one(const IrreducibleCharacter& character, const LocalData& over_e,
                       const SurroundingModule& module, const Matrix& row, Int rank,
                       const std::map<Int, Projector>& projectors);

}  // namespace schur
