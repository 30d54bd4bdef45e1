// The centraliser of an element x of a permutation group, and its conjugacy to others, by a
// backtrack search through the chain of cycle_chain.hpp. The search is exhaustive: chance decides
// only its time.
#pragma once

#include <cstdint>
#include <optional>
#include <random>
#include <vector>

#include "group/cycle_chain.hpp"

namespace schur {

// Generators of a subgroup, and its order.
struct GeneratedSubgroup {
  std::vector<Permutation> generators;
  BigInt order = 1;
};

// For each point, a hash of how the cycle of x runs from there through some numbered sets. A
// permutation that keeps each set, and conjugates x to y, takes these hashes to those of y.
std::vector<std::uint64_t> cycle_signatures(const Permutation& x, const Points& sets);

class ConjugacySearch {
 public:
  // For a group with these random elements and this order.
  ConjugacySearch(Permutation x, RandomPermutations& random, const BigInt& order);

  // An element g with x^g = y, for y in the group. Known members of the centraliser of y shorten
  // the search.
  std::optional<Permutation> conjugator(const Permutation& y,
                                        const std::vector<Permutation>& centralising);

  GeneratedSubgroup centraliser();

 private:
  // The levels whose base points lie on one cycle of x.
  struct Stage {
    Index first;
    Index end;
    Points orbits;  // Of the stabiliser of the earlier stages.
    std::uint64_t signature;
    std::uint64_t signature_sum;
  };

  // The coset of the stabiliser of the earlier stages that holds `partial`.
  struct Node {
    Index stage;
    Permutation partial;
    Permutation target;  // y, conjugated by the inverse of `partial`.

    // Members of the centraliser of y that fix the images so far. They are found when needed.
    Node* parent = nullptr;
    std::uint32_t last_image = 0;
    std::optional<std::vector<Permutation>> symmetries = std::nullopt;
  };

  std::optional<Permutation> search(Node& node);
  std::optional<Permutation> try_image(Node& node, std::uint32_t image);
  const std::vector<Permutation>& symmetries(Node& node);

  Permutation x_;
  CycleChain chain_;
  std::vector<Stage> stages_;
  std::vector<const Permutation*> path_;
  Index work_ = 0;  // In images of single points.
  std::minstd_rand choices_;
};

}  // namespace schur
