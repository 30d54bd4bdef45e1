// The monomial characters that descent finds in a subgroup U, as class functions of a group G see
// them.
#pragma once

#include <compare>
#include <functional>
#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "character/modular_class_function.hpp"
#include "group/class_table.hpp"
#include "group/classes.hpp"
#include "group/pc_relations.hpp"

namespace schur {

// The character xi of a leaf, which is induced from a linear character mu of order n. Its conjugate
// by sigma_t has the multiplicity  sum(weight chi(c) zeta_n^(-t exponent))  in a character chi. If
// G has a root, that holds for the t with which mu lies over the chosen character of the root.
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

// For each class, sum(weight zeta_n^(t exponent)).
LinearForm class_coefficients(const Monomial& monomial, Int t, const PrimeField& field);

// A class of G, and the weight with which it counts.
struct Label {
  Index c;
  Int weight;
};

// A tabulated U. Each element lies in one cell or in none, and a cell has labels. The multiplicity
// of a linear character mu of B is the mean over B of  sum(weight chi(c)) / mu.
struct LabelledGroup {
  const Group* group;
  Element root;
  Elements cells;
  std::vector<std::vector<Label>> labels;

  // For the trivial root, from the class in G of each class of U.
  static LabelledGroup fused(const Classes& classes, const std::vector<Index>& fusion);
};

// In a pc group U: an element of each class of the centraliser C of the root, modulo the root. Its
// weight is the share of that class in C.
struct Mark {
  Word element;
  Label label;
};

// One from each Galois orbit of the leaves; those that G cannot tell apart come once. Residues, of
// which a supersolvable group has none, are passed over.
std::vector<Monomial> monomials(const LabelledGroup& subgroup, const PrimeField& field);
std::vector<Monomial> monomials(const PcRelations& subgroup, const std::vector<Mark>& marks,
                                const PrimeField& field);

// With a trivial root. `identify` gives the class of an element in G.
std::vector<Monomial> monomials(const Group& subgroup, const ClassTable& larger,
                                const std::function<Index(Element)>& identify,
                                const PrimeField& field);

// Of the cyclic group that an element of a class generates.
std::vector<Monomial> cyclic_monomials(const ClassTable& classes, Index c, const PrimeField& field);

}  // namespace schur
