#include "group/components.hpp"

#include <map>
#include <utility>

#include "algebra/operations.hpp"
#include "arith/errors.hpp"
#include "group/descent.hpp"
#include "group/witness.hpp"

namespace schur {
namespace {

struct RootedGroup {
  Group group;
  Element root;
};

// H/K, with the image of the root.
RootedGroup quotient(const Group& group, const CliffordState& state) {
  Elements generators = state.top.generators;
  generators.push_back(state.root);
  Elements coset_of(group.order(), no_element);
  Elements representatives;
  const auto coset = [&](Element x) {
    if (coset_of[x] == no_element) {
      const auto number = static_cast<Element>(representatives.size());
      for (const Element k : state.kernel) coset_of[group.product(x, k)] = number;
      representatives.push_back(x);
    }
    return coset_of[x];
  };
  coset(0);
  std::vector<Elements> right(generators.size());
  for (Index done = 0; done != representatives.size(); ++done) {
    for (Index i = 0; i < generators.size(); ++i) {
      right[i].push_back(coset(group.product(representatives[done], generators[i])));
    }
  }
  return {{representatives.size(), right}, coset_of[state.root]};
}

std::vector<Component> residue_components(const RootedGroup& residue, Int matrix_size) {
  const Classes classes(residue.group);
  const PrimeField field = dixon_field(classes);
  std::vector<WitnessQuery> queries;
  for (ReducedCharacter& character : faithful_characters(classes, field, residue.root)) {
    Integers primes = possible_index_primes(character, static_cast<Int>(residue.group.order()));
    queries.push_back({std::move(character), std::move(primes), {}});
  }
  find_witnesses(classes, field, queries);

  std::vector<Component> components;
  for (WitnessQuery& query : queries) {
    ensure(query.open_primes.empty(), "each character has a Brauer-Witt witness");
    std::vector<CyclotomicAlgebra> parts;
    for (auto& [q, witness] : query.witnesses) parts.push_back(std::move(witness.algebra));
    components.push_back(
        {matrix_size * query.character.degree, 1, tensor_product(query.character.field, parts)});
  }
  return components;
}

}  // namespace

std::vector<Component> rational_components(const Group& group, Element root) {
  std::vector<Component> components;
  std::map<std::pair<Int, Presentation>, Int> leaves;
  const auto count_leaf = [&](Leaf&& leaf) {
    const Int degree = leaf.matrix_size * leaf.presentation.degree();
    ++leaves[{degree, std::move(leaf.presentation)}];
  };
  const auto split_residue = [&](const CliffordState& state) {
    for (Component& component : residue_components(quotient(group, state), state.matrix_size)) {
      components.push_back(std::move(component));
    }
  };
  const CliffordState start = initial_state(group, root);
  descend(group, start, {count_leaf, split_residue});
  components.reserve(components.size() + leaves.size());
  for (const auto& [leaf, count] : leaves) {
    components.push_back({leaf.first, count, CyclotomicAlgebra::over_fixed_field(leaf.second)});
  }

  Int dimension = 0;
  for (const auto& [degree, count, algebra] : components) {
    dimension += count * degree * degree * algebra.centre.degree();
  }
  const Int cosets = std::ssize(start.top.elements);
  const Int root_order = static_cast<Int>(group.order()) / cosets;
  ensure(dimension == cosets * UnitSubgroup::all(root_order).order(),
         "the dimensions of the components add up");
  return components;
}

}  // namespace schur
