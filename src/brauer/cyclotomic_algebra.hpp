// Cyclotomic algebras: crossed products of F(zeta_n)/F whose factor set consists of roots of unity
// (Yamada, The Schur Subgroup of the Brauer Group).
#pragma once

#include <compare>
#include <concepts>
#include <vector>

#include "arith/integer.hpp"
#include "arith/unit_subgroup.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// The algebra is generated over F(zeta), for zeta = zeta_n, by units u_i, its symbols: one for each
// factor in a decomposition of the Galois group into cyclic groups. They act on the right:
//   u_i^-1 zeta u_i = zeta^action,   u_i^order = zeta^power,   u_j u_i = u_i u_j zeta^d  (i < j).
struct Presentation {
  struct Generator {
    Int order;
    Int action;
    Int power;

    auto operator<=>(const Generator& other) const = default;
  };

  Int n = 1;
  std::vector<Generator> generators;
  Integers commutators;  // The d for (i,j) = (0,1), (0,2), (1,2), (0,3), ...

  Index rank() const { return generators.size(); }
  Int commutator(Index i, Index j) const { return commutators[j * (j - 1) / 2 + i]; }
  Int& commutator(Index i, Index j) { return commutators[j * (j - 1) / 2 + i]; }

  // The order of the Galois group, which is the degree of the algebra.
  Int degree() const;

  // The actions of the symbols with their orders, and the subgroup of (Z/n)^* that they generate.
  std::vector<CyclicFactor> galois_basis() const;
  UnitSubgroup galois_group() const;

  bool has_trivial_factor_set() const;

  // Raises the factor set to the power t. For a unit t, that is the image under zeta -> zeta^t.
  Presentation power(Int t) const;

  auto operator<=>(const Presentation& other) const = default;
};

template <class Group, class Element>
concept HasPowersAndCommutators = requires(const Group& group, const Element& x, Int exponent) {
  { group.power(x, exponent) } -> std::convertible_to<Element>;
  { group.commutator(x, x) } -> std::convertible_to<Element>;  // x^-1 y^-1 x y, for x and y.
};

// The presentation that holds in a group with an element zeta of order n. `symbols[i]` acts on zeta
// as `basis[i]`, and `root_exponent` takes zeta^j to j.
template <class Element, HasPowersAndCommutators<Element> Group,
          std::invocable<Element> RootExponent>
Presentation read_presentation(Int n, const std::vector<CyclicFactor>& basis, const Group& group,
                               const std::vector<Element>& symbols, RootExponent root_exponent) {
  Presentation presentation{n, {}, {}};
  presentation.generators.reserve(basis.size());
  for (Index j = 0; j < basis.size(); ++j) {
    const auto [action, order] = basis[j];
    presentation.generators.push_back(
        {order, action, root_exponent(group.power(symbols[j], order))});
    for (Index i = 0; i < j; ++i) {
      presentation.commutators.push_back(root_exponent(group.commutator(symbols[j], symbols[i])));
    }
  }
  return presentation;
}

struct CyclotomicAlgebra {
  AbelianField centre;
  Presentation presentation;

  // The algebra whose centre is the subfield of Q(zeta_n) that the symbols fix.
  static CyclotomicAlgebra over_fixed_field(Presentation presentation);

  // Throws InputError unless the relations, with entries reduced modulo n, define an algebra.
  static CyclotomicAlgebra checked(AbelianField centre, Presentation presentation);
};

}  // namespace schur
