// The action of a tabulated group by conjugation on the linear characters of its subgroups. With
// it, the search for Shoda pairs skips conjugate branches.
#pragma once

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "group/classes.hpp"
#include "idempotent/linear_character.hpp"
#include "idempotent/search_budget.hpp"

namespace schur {

// The generators of a subgroup, each with the value of a linear character there.
using Outline = std::vector<std::pair<Element, Int>>;

// Generators of the stabiliser of lambda, given one element from each coset of its domain.
Elements stabiliser_generators(const Group& group, const LinearCharacter& lambda,
                               const Elements& transversal);

// A set of linear characters up to conjugacy.
class ConjugateCharacters {
 public:
  ConjugateCharacters(const Classes& classes, SearchBudget& budget)
      : classes_(&classes), budget_(&budget) {}

  // False if the set has a conjugate already.
  bool insert(const LinearCharacter& lambda);

 private:
  const Classes* classes_;
  SearchBudget* budget_;

  // By the order of the domain, and a hash that conjugation keeps.
  std::map<std::pair<Index, std::uint64_t>, std::vector<Outline>> members_;
};

}  // namespace schur
