#include "character/components.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "brauer/component_sum.hpp"
#include "brauer/operations.hpp"
#include "character/cover_characters.hpp"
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

std::vector<WitnessQuery> queries_of(std::vector<GaloisOrbit> orbits, const BigInt& group_order) {
  std::vector<WitnessQuery> queries;
  for (GaloisOrbit& orbit : orbits) {
    const Int degree = orbit.members[0].values[0];
    queries.push_back(query_of(std::move(orbit), degree, group_order, 1));
  }
  return queries;
}

std::vector<Component> witnessed_components(std::vector<WitnessQuery>& queries) {
  std::vector<Component> components;
  for (WitnessQuery& query : queries) {
    ensure(query.open_primes.empty(), "each character has a Brauer-Witt witness");
    std::vector<CyclotomicAlgebra> parts;
    for (auto& [q, witness] : query.witnesses) parts.push_back(std::move(witness.algebra));
    components.push_back({query.degree, 1, tensor_product(query.field, parts)});
  }
  return components;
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
  find_witnesses(source, field, queries);
  return witnessed_components(queries);
}

std::vector<Component> components_of_orbits(SubgroupSource& source, const PrimeField& field,
                                            std::vector<GaloisOrbit> orbits) {
  const CentralCharacter lambda = source.central_character(field).value();
  std::vector<WitnessQuery> queries =
      queries_of(std::move(orbits), source.classes().group_order() * lambda.order());
  find_cyclic_witnesses(lambda, queries);
  find_witnesses(source, field, queries);
  return witnessed_components(queries);
}

std::vector<Component> components_of_orbits(WholeCover& cover, const PrimeField& field,
                                            std::vector<GaloisOrbit> orbits) {
  std::vector<WitnessQuery> queries = queries_of(std::move(orbits), cover.classes().group_order());
  cover.find_witnesses(field, queries);
  return witnessed_components(queries);
}

std::vector<Component> rational_components(SubgroupSource& group, Index root) {
  const ClassTable& classes = group.classes();
  const PrimeField field = induction_field(classes);
  const Int n = classes.element_order(root);
  std::vector<GaloisOrbit> faithful;
  for (GaloisOrbit& orbit : irreducible_characters(group, field)) {
    const Integers& values = orbit.members[0].values;
    // Over the conjugates of a linear character, the mean on a subgroup is 0 unless the character
    // is trivial there.
    const auto is_in_kernel = [&](Int p) {
      Int sum = 0;
      for (Int j = 0; j < n; j += n / p) sum = field.reduce(sum + values[classes.power(root, j)]);
      return sum != 0;
    };
    if (std::ranges::none_of(prime_divisors(n), is_in_kernel)) faithful.push_back(std::move(orbit));
  }
  return components_of_orbits(group, field, std::move(faithful));
}

std::vector<Component> cover_components(PermutationSource& cover, CentralCharacters which) {
  const Int n = cover.cover().root_order();
  const PrimeField field = induction_field(cover.classes(), cover.exponent());
  CoverCharacters characters(cover, field);
  ComponentSum sum;
  for (Int power = 1; power <= (which == CentralCharacters::all ? n : 1); ++power) {
    if (n % power != 0) continue;
    cover.set_root_order(n / power);
    const GaloisAction galois(cover.central_character(field).value());
    sum.add(components_of_orbits(cover, field, galois.orbits(characters.over(power % n))), 1);
  }
  return std::move(sum).checked(cover.classes().group_order() * n,
                                which == CentralCharacters::all ? 1 : n);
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
