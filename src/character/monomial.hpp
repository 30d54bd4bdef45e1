// Monomial characters of a subgroup U of a group G, found by Clifford descent in U
// (descent/step.hpp). Each is kept in the form in which it meets characters of G: as a weighted sum
// over classes of G. That serves both to induce it, and to find its multiplicity in a restriction.
#pragma once

#include <compare>
#include <functional>
#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "character/central_character.hpp"
#include "character/modular_class_function.hpp"
#include "group/class_table.hpp"
#include "group/classes.hpp"
#include "group/pc_relations.hpp"

namespace schur {

// The irreducible character xi of U that belongs to a leaf of descent. It is induced from a linear
// character mu of order n = presentation.n. Its conjugate under zeta_n -> zeta_n^t has the
// multiplicity sum(weight chi(c) zeta_n^(-t exponent)), over the terms, in a character chi of G. If
// G has a root, that holds for those t with which mu lies over the chosen character of the root.
struct Monomial {
  struct Term {
    Index c;
    Int exponent;
    Int weight;  // In the prime field.

    auto operator<=>(const Term& other) const = default;
  };

  Int degree;
  Presentation presentation;
  Int at_root;  // mu(root) = zeta_n^at_root.
  std::vector<Term> terms;

  auto operator<=>(const Monomial& other) const = default;
};

// For each class, sum(weight zeta_n^(t exponent)) over its terms.
LinearForm class_coefficients(const Monomial& monomial, Int t, const PrimeField& field);

// A class of G, and the weight with which it counts.
struct Label {
  Index c;
  Int weight;
};

// A tabulated U, and how to read a character chi of G on it. Each element x lies in one cell or in
// none, and f(x) is sum(weight chi(c)) over the labels of its cell. The multiplicity in chi of a
// linear character mu of a subgroup is then the mean of f/mu on that subgroup.
struct LabelledGroup {
  const Group* group;
  Element root;
  Elements cells;
  std::vector<std::vector<Label>> labels;

  // For the trivial root, from the class in G of each class of U.
  static LabelledGroup fused(const Classes& classes, const std::vector<Index>& fusion);
};

// The same for a pc group U, which has one mark for each class of C/<root>, where C is the
// centraliser of its root. The weight is the share of that class in C/<root>.
struct Mark {
  Word element;
  Label label;
};

// A large U has far more characters than G has classes, so a few of each shape mostly span all.
enum class Coverage { sample, all };

// One character from each Galois orbit that descent ends in; those with equal terms come once. The
// residues of descent, of which a supersolvable group has none, are left out.
std::vector<Monomial> monomials(const LabelledGroup& subgroup, const PrimeField& field,
                                Coverage coverage = Coverage::all);
std::vector<Monomial> monomials(const PcRelations& subgroup, const std::vector<Mark>& marks,
                                const PrimeField& field, Coverage coverage = Coverage::all);

// For a tabulated U and a trivial root. `identify` gives the class of an element in G.
std::vector<Monomial> monomials(const Group& subgroup, const ClassTable& larger,
                                const std::function<Index(Element)>& identify,
                                const PrimeField& field);

// For the abelian group U that the root and a lift of the class c generate, by rising order.
std::vector<Monomial> cyclic_monomials(const CentralCharacter& lambda, Index c);

// The t for which the conjugate of a monomial lies over the chosen character of a root of this
// order, up to those in a group of units that contains the monomial's Galois group.
Integers twists_over_root(const Monomial& monomial, Int root_order, const UnitSubgroup& equivalent);

}  // namespace schur
