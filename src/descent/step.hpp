// One step of Clifford descent, which splits a rational group algebra with no character table.
//
// A state is a group H with normal subgroups K <= A, where A/K is cyclic. It stands for the ideal
// of QH on which K acts trivially and A/K faithfully. The step takes a normal subgroup B >= A with
// B/K abelian. By Clifford's theorem (Isaacs, Character Theory of Finite Groups, 6.11), the ideal
// is a sum of matrix rings over those of new states (H', B, K'). There is one for each orbit of H
// on the kernels K' of those linear characters of B/K that are faithful on A/K, and H' normalises
// K'.
//
// The code uses these words throughout:
//   section  a quotient of a subgroup, such as A/K or B/K;
//   root     a chosen generator of the cyclic section A/K;
//   top      the quotient H/A;
//   piece    one of the new states of a step;
//   leaf     a state whose top acts faithfully on A/K. Its ideal is a crossed product, and simple;
//   residue  a state that is no leaf, but has no B larger than A.
#pragma once

#include <algorithm>
#include <concepts>
#include <optional>
#include <utility>
#include <vector>

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "descent/character_orbits.hpp"

namespace schur {

template <class Arithmetic, class Member>
concept GroupOn = requires(const Arithmetic& group, const Member& x, Int exponent) {
  { group.product(x, x) } -> std::same_as<Member>;
  { group.power(x, exponent) } -> std::same_as<Member>;
  { group.conjugate(x, x) } -> std::same_as<Member>;
  { group.commutator(x, x) } -> std::same_as<Member>;
};

// What a step needs of B/K, in any kind of group H. A Member is an element of H, and a Top is a
// subgroup between B and H, modulo B.
template <class Section>
concept AbelianNormalSection = requires(const Section& section, const typename Section::Member& x,
                                        const typename Section::Top& top, const Integers& exponents,
                                        const CharacterOrbits& orbit) {
  { section.group() } -> GroupOn<typename Section::Member>;
  // B/K with the action of H; the coordinate there of a member of B; a product of its generators.
  { section.abelian() } -> std::same_as<const AbelianSection&>;
  { section.coordinate(x) } -> std::same_as<Int>;
  { section.element(exponents) } -> std::same_as<typename Section::Member>;
  // The normaliser of the kernel of the orbit's first character.
  { section.stabiliser(orbit) } -> std::same_as<typename Section::Top>;
  { top.generators } -> std::convertible_to<std::vector<typename Section::Member>>;
  { top.order() } -> std::integral;
};

// The state (H', B, K') for one orbit, where K' is the kernel of its first character. It is valid
// until the next orbit is found.
template <AbelianNormalSection Section>
struct Piece {
  const Section* section;
  const CharacterOrbits* orbit;
  typename Section::Member root;  // Generates B/K'.
  typename Section::Top top;      // H' modulo B.

  Int matrix_size() const { return static_cast<Int>(orbit->length()); }

  // The j for which a member of B is root^j modulo K'.
  Int root_exponent(const typename Section::Member& x) const {
    return orbit->value(section->coordinate(x));
  }

  // The power to which an element of H' raises the root.
  Int action(const typename Section::Member& x) const {
    return root_exponent(section->group().conjugate(root, x));
  }

  // The relations of H'/K', if the piece is a leaf.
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
  // Elements of H' that raise the root to the powers in the basis.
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

// If B = A, the only piece is the state itself.
template <AbelianNormalSection Section, std::invocable<Piece<Section>> Visit>
void for_each_piece(const Section& section, Visit visit) {
  CharacterOrbits orbit(section.abelian());
  while (orbit.next()) {
    visit(
        Piece<Section>{&section, &orbit, section.element(orbit.root()), section.stabiliser(orbit)});
  }
}

}  // namespace schur
