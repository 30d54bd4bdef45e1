// Crossed products of F(zeta_n)/F whose factor set consists of roots of unity.
#pragma once

#include <compare>
#include <vector>

#include "arith/integer.hpp"
#include "arith/unit_subgroup.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// The relations of the symbols u_i over zeta = zeta_n. They act on the right:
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
  Integers commutators;  // The d for (0,1), (0,2), (1,2), (0,3), ...

  Index rank() const { return generators.size(); }
  Int commutator(Index i, Index j) const { return commutators[j * (j - 1) / 2 + i]; }
  Int& commutator(Index i, Index j) { return commutators[j * (j - 1) / 2 + i]; }

  // The order of the Galois group, which is the degree of the algebra.
  Int degree() const;

  std::vector<CyclicFactor> galois_basis() const;
  UnitSubgroup galois_group() const;

  bool has_trivial_factor_set() const;

  // Raises the factor set to a power. For a unit t, that is the image under sigma_t.
  Presentation power(Int t) const;

  auto operator<=>(const Presentation& other) const = default;
};

// Reads the presentation off a group in which zeta has order n. `symbols[i]` acts on zeta as
// `basis[i]`, and `root_exponent` turns an element that is a power of zeta into its exponent.
template <class Group, class Element, class RootExponent>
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

  // The algebra with its natural centre, the subfield of Q(zeta_n) that the symbols fix.
  static CyclotomicAlgebra over_fixed_field(Presentation presentation);

  // Throws InputError unless the relations, with entries reduced modulo n, define an algebra.
  static CyclotomicAlgebra checked(AbelianField centre, Presentation presentation);
};

}  // namespace schur
