#include "character/components.hpp"

#include <map>
#include <utility>

#include "algebra/operations.hpp"
#include "arith/errors.hpp"
#include "character/witness.hpp"
#include "descent/descent.hpp"

namespace schur {
namespace {

std::vector<Component> residue_components(const Group& group, Element root, Int matrix_size) {
  const Classes classes(group);
  const PrimeField field = dixon_field(classes);
  std::vector<WitnessQuery> queries;
  for (ReducedCharacter& character : faithful_characters(classes, field, root)) {
    Integers primes = possible_index_primes(character, static_cast<Int>(group.order()));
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
  const auto split_residue = [&](const Group& residue, Element its_root, Int matrix_size) {
    for (Component& component : residue_components(residue, its_root, matrix_size)) {
      components.push_back(std::move(component));
    }
  };
  descend(group, root, {count_leaf, split_residue});
  components.reserve(components.size() + leaves.size());
  for (const auto& [leaf, count] : leaves) {
    components.push_back({leaf.first, count, CyclotomicAlgebra::over_fixed_field(leaf.second)});
  }

  Int dimension = 0;
  for (const auto& [degree, count, algebra] : components) {
    dimension += count * degree * degree * algebra.centre.degree();
  }
  const Int root_order = std::ssize(group.powers(root));
  const Int cosets = static_cast<Int>(group.order()) / root_order;
  ensure(dimension == cosets * UnitSubgroup::all(root_order).order(),
         "the dimensions of the components add up");
  return components;
}

}  // namespace schur
