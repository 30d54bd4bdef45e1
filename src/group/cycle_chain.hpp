// A stabiliser chain whose base runs along the cycles of one element x, the longest first. An
// element that conjugates x to a given one is then known on a whole cycle from one image. This is
// what the search of conjugacy_search.hpp needs (Butler, Math. Comp. 39, 1982).
#pragma once

#include <vector>

#include "arith/big_integer.hpp"
#include "group/permutations.hpp"
#include "group/random_permutations.hpp"

namespace schur {

class CycleChain {
 public:
  // The orbit of a base point under the stabiliser of those before it.
  struct Level {
    Index rank;  // Of the base point, in the order of the cycles.
    Points orbit;
    std::vector<Permutation> letters;  // Each generator, and then its inverse.
    Elements towards_base;  // For each point of the orbit, a letter that takes it nearer.

    std::uint32_t point() const { return orbit.front(); }
  };

  // Random elements of the group are sifted until the chain has its order, which proves it
  // complete.
  CycleChain(const Permutation& x, RandomPermutations& random, const BigInt& order);

  const std::vector<Level>& levels() const { return levels_; }

  // The first point of the cycle of x that holds the base point of a level.
  std::uint32_t cycle(Index level) const { return cycle_starts_[levels_[level].rank]; }

 private:
  bool sift(Permutation g);
  static void add_generator(Level& level, const Permutation& g);

  Points points_;  // Cycle by cycle.
  Points cycle_starts_;
  std::vector<Level> levels_;
};

}  // namespace schur
