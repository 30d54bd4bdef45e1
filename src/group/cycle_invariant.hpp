// The orbitals of a permutation group are its orbits on pairs of points. Those of the pairs
// (p, p x^k), and the orbits of the triples (p, p x, p x^k), tell most classes apart that have one
// cycle type. For a classical group, they hold the values of its form on each cyclic subspace.
#pragma once

#include <map>
#include <vector>

#include "group/stabiliser_chain.hpp"

namespace schur {

class CycleInvariant {
 public:
  // Those within the orbit of the first base point. The chain must be complete, and not trivial.
  explicit CycleInvariant(const StabiliserChain& group);

  // A class function. It costs a few products.
  std::uint64_t hash(const Permutation& x) const;

 private:
  using Path = std::vector<const Permutation*>;  // The inverses of the steps that were taken.

  // The orbit of a base point, under the stabiliser of those before it.
  struct Level {
    Level(const StabiliserChain& group, Index depth);

    // Moves some points together, so that one of them becomes the base point.
    // The letters are added to the path.
    void carry(Points& points, Index position, Path& path) const;

    std::uint32_t base;
    std::vector<Permutation> letters;  // Each generator, and then its inverse.
    Elements towards_base;
    Points names;  // Of the orbits of the next stabiliser.

    // The other points in its very short orbits, such as those on the line through two points.
    Points companions;
  };

  Level first_;
  std::map<std::uint32_t, Level> second_;  // By the names of some orbits of the first stabiliser.
};

}  // namespace schur
