// The first step of Clifford descent (step.hpp) in a permutation group G that is too large for a
// table. It needs an abelian normal subgroup B such that G/B is tabulated.
#pragma once

#include <vector>

#include "descent/character_orbits.hpp"
#include "descent/step.hpp"
#include "group/extension.hpp"
#include "group/permutations.hpp"
#include "group/subgroup.hpp"

namespace schur {

// An AbelianNormalSection, for the state (G, 1, 1).
class PermutationSection {
 public:
  using Member = Permutation;

  struct Top {
    std::vector<Permutation> generators;
    Subgroup image;  // In G/B.

    Index order() const { return image.order(); }
  };

  // The generators of G must map to those from which the quotient was built, and that must outlive
  // the section. The images of the base must determine an element.
  PermutationSection(std::vector<Permutation> generators, Points base, const Group& quotient,
                     const std::vector<Permutation>& abelian_generators);

  static SymmetricGroup group() { return {}; }
  const AbelianSection& abelian() const { return abelian_; }
  Index abelian_order() const { return members_.count(); }
  Index order() const { return whole_.order() * abelian_order(); }
  Int coordinate(const Permutation& member) const;
  Permutation element(const Integers& exponents) const;
  Top stabiliser(const CharacterOrbits& orbit) const;

  // The stabiliser of the orbit's first character, modulo the kernel of that.
  Extension quotient(const CharacterOrbits& orbit, const Top& stabiliser) const;

 private:
  void add_abelian_generator(const Permutation& generator);
  Int coordinate_of_images(const Points& base_images) const;

  // Each multiplies by the lift of a coset, which is the product along its word.
  void append_lift(Points& images, Element coset) const;
  void append_inverse_lift(Points& images, Element coset) const;
  Permutation lift(Element coset) const;

  std::vector<Permutation> generators_;
  std::vector<Permutation> inverses_;
  Points base_;
  const Group* quotient_;
  Subgroup whole_;
  std::vector<Permutation> abelian_generators_;
  PointLists members_;  // Of B, by their coordinates.
  AbelianSection abelian_;
};

}  // namespace schur
