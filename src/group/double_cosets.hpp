// The double cosets H x H of a large subgroup, as the orbits of H on its right cosets.
#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "group/monomial_representation.hpp"

namespace schur {

class DoubleCosets {
 public:
  using Letters = StabiliserChain::Letters;

  // An element is left * representative(number) * right, with words in the chain of H.
  struct Factors {
    Letters left;
    Index number;
    Letters right;
  };

  DoubleCosets(SharedChain group, SharedChain subgroup);

  const StabiliserChain& subgroup() const { return *subgroup_; }

  // The right cosets, and a word in the chain of the group for a member of each. H is the first.
  Index index() const { return action_.degree(); }
  Letters member(std::uint32_t coset) const;

  // For each double coset, the right cosets in it. H is the first.
  const Integers& lengths() const { return lengths_; }
  Permutation representative(Index number) const {
    return group_->product(member(leaders_[number]));
  }

  Factors factors(const Letters& word) const;

  // Pairs (k, h) in H with k x = x h, for the representative x. They generate all such pairs.
  std::vector<std::pair<Letters, Letters>> stabiliser(Index number) const;

 private:
  // A word in H that takes a coset to the leader of its orbit.
  Letters path_to_leader(std::uint32_t coset) const;

  SharedChain group_;
  SharedChain subgroup_;
  MonomialRepresentation action_;
  Points towards_first_;
  std::vector<Points> letters_;  // Of the chain of H, on the cosets.
  Points towards_leader_;
  Points numbers_;
  Points leaders_;
  Integers lengths_;
};

}  // namespace schur
