// One step of Clifford descent, in any kind of group that can offer an abelian normal section.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "descent/character_orbits.hpp"

namespace schur {

// The state (H, B, K) for one orbit on the characters of a section B: K is the kernel of the
// orbit's first character, and H its normaliser. It lasts until the next orbit is found.
template <class Section>
struct Piece {
  const Section* section;
  const CharacterOrbits* orbit;
  typename Section::Member root;  // Generates B/K.
  typename Section::Top top;      // H modulo B.

  Int matrix_size() const { return static_cast<Int>(orbit->length()); }

  // Of a member of B, as a power of the root modulo K.
  Int root_exponent(const typename Section::Member& x) const {
    return orbit->value(section->coordinate(x));
  }

  // The power to which an element of H raises the root.
  Int action(const typename Section::Member& x) const {
    return root_exponent(section->group().conjugate(root, x));
  }

  // The relations of H/K, if H/B acts faithfully on B/K.
  std::optional<Presentation> leaf() const {
    const Int n = orbit->order();
    if (top.generators.empty()) return Presentation{n, {}, {}};
    if (std::cmp_greater_equal(top.order(), n)) return std::nullopt;
    const auto order = static_cast<Int>(top.order());
    std::vector<CyclicFactor> actions;
    Integers units;
    for (const auto& generator : top.generators) {
      units.push_back(action(generator));
      if (units.back() == 1) return std::nullopt;
      actions.push_back({units.back(), order});
    }
    const auto exponent = [&](const auto& x) { return root_exponent(x); };
    if (units.size() == 1) {
      if (multiplicative_order(units[0], n) < order) return std::nullopt;
      return read_presentation(n, actions, section->group(), top.generators, exponent);
    }
    const UnitSubgroup image(n, units);
    if (image.order() < order) return std::nullopt;
    const std::vector<CyclicFactor> basis = image.basis();
    return read_presentation(n, basis, section->group(), symbols(actions, basis), exponent);
  }

 private:
  // Elements that act as the basis does.
  auto symbols(const std::vector<CyclicFactor>& actions,
               const std::vector<CyclicFactor>& basis) const {
    const auto& group = section->group();
    std::optional<UnitLogarithm> logarithm;
    std::vector<typename Section::Member> found;
    for (const CyclicFactor& factor : basis) {
      const auto same = std::ranges::find(actions, factor.generator, &CyclicFactor::generator);
      if (same != actions.end()) {
        found.push_back(top.generators[same - actions.begin()]);
        continue;
      }
      if (!logarithm) logarithm.emplace(orbit->order(), actions);
      const Integers exponents = (*logarithm)(factor.generator).value();
      found.push_back(group.power(top.generators[0], exponents[0]));
      for (Index i = 1; i < exponents.size(); ++i) {
        found.back() = group.product(found.back(), group.power(top.generators[i], exponents[i]));
      }
    }
    return found;
  }
};

// Clifford's theorem: the state's ideal is the sum of matrix rings over those of its pieces. If the
// section is no larger than the state's cyclic one, the only piece is the state itself.
template <class Section, class Visit>
void for_each_piece(const Section& section, Visit visit) {
  CharacterOrbits orbit(section.abelian());
  while (orbit.next()) {
    visit(
        Piece<Section>{&section, &orbit, section.element(orbit.root()), section.stabiliser(orbit)});
  }
}

}  // namespace schur
