#include "character/components.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "brauer/component_sum.hpp"
#include "brauer/operations.hpp"
#include "character/dixon.hpp"
#include "character/induction.hpp"
#include "character/tabulated_source.hpp"
#include "character/witness.hpp"
#include "descent/descent.hpp"

namespace schur {
namespace {

WitnessQuery query_of(GaloisOrbit orbit, Int degree, const BigInt& group_order, Int root_order) {
  std::set<Int> residues;
  std::erase_if(orbit.members, [&](const Conjugate& member) {
    return !residues.insert(member.unit % root_order).second;
  });
  Integers primes = possible_index_primes(degree, orbit.field, group_order);
  return {degree, std::move(orbit.field), std::move(orbit.members), std::move(primes), {}};
}

std::vector<Component> witnessed_components(SubgroupSource& source, const PrimeField& field,
                                            std::vector<WitnessQuery>& queries) {
  find_witnesses(source, field, queries);
  std::vector<Component> components;
  for (WitnessQuery& query : queries) {
    ensure(query.open_primes.empty(), "each character has a Brauer-Witt witness");
    std::vector<CyclotomicAlgebra> parts;
    for (auto& [q, witness] : query.witnesses) parts.push_back(std::move(witness.algebra));
    components.push_back({query.degree, 1, tensor_product(query.field, parts)});
  }
  return components;
}

std::vector<Component> piece_components(Extension piece) {
  const Int n = piece.root_order();
  if (static_cast<Int>(piece.top().order()) > limits::group_order / n ||
      TwistedClasses(piece).count() <= crossovers::characters_for_dixon) {
    return rational_components(std::move(piece));
  }
  const Subgroup whole = Subgroup::whole(piece.top());
  return rational_components(piece.preimage(whole, whole.elements), static_cast<Element>(1 % n));
}

}  // namespace

std::vector<Component> rational_components(Extension group) {
  const Int n = group.root_order();
  const auto top_order = static_cast<Int>(group.top().order());
  TabulatedSource source(std::move(group));
  const TwistedClasses& classes = source.twisted_classes();
  const Int exponent = exponent_of(classes.extension(), source.top_classes());
  const PrimeField field = dixon_field(source.top_classes(), exponent);
  std::vector<WitnessQuery> queries;
  for (GaloisOrbit& orbit : faithful_orbits(classes, exponent, field)) {
    const Int degree = orbit.members[0].values[0] * (top_order / classes.order());
    queries.push_back(query_of(std::move(orbit), degree, BigInt(top_order) * n, n));
  }
  return witnessed_components(source, field, queries);
}

std::vector<Component> rational_components(SubgroupSource& group, Index root) {
  const ClassTable& classes = group.classes();
  const PrimeField field = induction_field(classes);
  const Int n = classes.element_order(root);
  std::vector<WitnessQuery> queries;
  for (GaloisOrbit& orbit : irreducible_characters(group, field)) {
    const Integers& values = orbit.members[0].values;
    // Over the conjugates of a linear character, the mean on a subgroup is 0 unless the character
    // is trivial there.
    const auto is_in_kernel = [&](Int p) {
      Int sum = 0;
      for (Int j = 0; j < n; j += n / p) sum = field.reduce(sum + values[classes.power(root, j)]);
      return sum != 0;
    };
    if (std::ranges::any_of(prime_divisors(n), is_in_kernel)) continue;
    const Int degree = values[0];
    queries.push_back(query_of(std::move(orbit), degree, classes.group_order(), 1));
  }
  find_cyclic_witnesses(classes, field, queries);
  return witnessed_components(group, field, queries);
}

std::vector<Component> rational_components(const PermutationSection& group) {
  ComponentSum sum;
  Int characters = 0;
  for_each_piece(group, [&](const Piece<PermutationSection>& piece) {
    report_progress("characters of a normal subgroup done", characters,
                    static_cast<Int>(group.abelian_order()));
    characters += piece.matrix_size() * UnitSubgroup::all(piece.orbit->order()).order();
    if (std::optional<Presentation> leaf = piece.leaf()) {
      sum.add_leaf(std::move(*leaf), piece.matrix_size());
    } else {
      sum.add(piece_components(group.quotient(*piece.orbit, piece.top)), piece.matrix_size());
    }
  });
  return std::move(sum).checked(group.order(), 1);
}

std::vector<Component> rational_components(const Group& group, Element root) {
  ComponentSum sum;
  const auto add_leaf = [&](Presentation&& leaf, Int matrix_size) {
    sum.add_leaf(std::move(leaf), matrix_size);
  };
  const auto add_residue = [&](const Group& residue, Element its_root, Int matrix_size) {
    sum.add(rational_components(Extension::of(residue, its_root)), matrix_size);
  };
  descend(group, root, {add_leaf, add_residue});
  return std::move(sum).checked(group.order(), std::ssize(group.powers(root)));
}

}  // namespace schur
