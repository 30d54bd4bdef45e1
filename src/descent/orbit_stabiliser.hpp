// The stabiliser, in a tabulated group, of the first point of an orbit from character_orbits.hpp.
#pragma once

#include <concepts>
#include <vector>

#include "arith/errors.hpp"
#include "descent/character_orbits.hpp"
#include "group/subgroup.hpp"

namespace schur {

// By Schreier's lemma. `acting` and the result are taken modulo the abelian group B. The generators
// of `acting` act on characters from the left, as the orbit's automorphisms do. coset(x) numbers
// the cosets of B, from 0 for B itself.
template <std::invocable<Element> Coset>
Subgroup orbit_stabiliser(const Group& group, const Subgroup& acting, const CharacterOrbits& orbit,
                          Coset coset) {
  const Index order = acting.order() / orbit.length();
  Subgroup stabiliser;
  std::vector<bool> claimed(acting.order());
  claimed[0] = true;
  const auto claim = [&](Element x) {
    const bool is_new = !claimed[coset(x)];
    claimed[coset(x)] = true;
    return is_new;
  };
  Elements carriers{0};
  for (Index point = 0; point < orbit.length() && stabiliser.order() < order; ++point) {
    for (Index k = 0; k < acting.generators.size() && stabiliser.order() < order; ++k) {
      const Element moved = group.product(acting.generators[k], carriers[point]);
      const Index image = orbit.image(point, k);
      if (image == carriers.size()) {
        carriers.push_back(moved);
      } else {
        adjoin(group, stabiliser, group.product(group.inverse(carriers[image]), moved), claim);
      }
    }
  }
  ensure(stabiliser.order() == order, "the Schreier generators generate the stabiliser");
  return stabiliser;
}

}  // namespace schur
