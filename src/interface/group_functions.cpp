#include <algorithm>
#include <map>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "character/components.hpp"
#include "character/witness.hpp"
#include "descent/character_orbits.hpp"
#include "group/defect_groups.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_format.hpp"

namespace schur {
namespace {

Element the_marked_element(const MarkedGroup& group) {
  require(group.marked.size() == 1, "one element must be marked");
  return group.marked.front();
}

// (G with a root marked)
Value components(const List& arguments) {
  const MarkedGroup group = read_group(arguments[0]);
  return write_components(rational_components(group.group, the_marked_element(group)));
}

// (rec(relativeOrders, powers, automorphisms, index)), where the last is the order of the acting
// group. Regular orbits can be very many, so they are only counted, as pairs [order, count].
Value character_orbits(const List& arguments) {
  const auto read_coordinates = [](const Value& value) {
    return read_integers(value, "a coordinate", 0, limits::conductor);
  };
  const Value& section = arguments[0];
  CharacterOrbits orbit(
      {read_coordinates(section["relativeOrders"]), read_coordinates(section["powers"]),
       map(section["automorphisms"].list("the automorphisms"), read_coordinates)});
  const BigInt index = section["index"].big_integer("the index");
  std::map<Int, Int> regular;
  List orbits;
  while (orbit.next()) {
    if (index == orbit.length()) {
      ++regular[orbit.order()];
      continue;
    }
    orbits.push_back(record({{"length", static_cast<Int>(orbit.length())},
                             {"order", orbit.order()},
                             {"values", list_of(orbit.generator_values())},
                             {"root", list_of(orbit.root())}}));
  }
  const auto write_count = [](const auto& entry) { return tuple(entry.first, entry.second); };
  return record({{"regular", list_of(regular, write_count)}, {"others", std::move(orbits)}});
}

// The values of a character at one marked element from each class.
Integers reduced_values(const ValueMatrix& matrix, Index row, const Elements& marked,
                        const Classes& classes, const PrimeField& field) {
  Integers values(classes.count(), -1);
  for (Index column = 0; column < marked.size(); ++column) {
    const Index c = classes.class_of(marked[column]);
    const Cyclotomic& value = matrix.value(row, column);
    require(classes.element_order(c) % value.level() == 0,
            "the conductor of a value must divide the order of its class");
    values[c] = value.image(field, field.roots_of_unity(value.level()));
  }
  require(std::ranges::min(values) >= 0, "each class needs a value");
  return values;
}

Value write_witness(const std::pair<const Int, Witness>& entry) {
  const auto& [q, witness] = entry;
  return record({{"prime", q},
                 {"cyclicOrder", witness.cyclic_order},
                 {"subgroupOrder", witness.subgroup_order},
                 {"degree", witness.degree},
                 {"multiplicity", witness.multiplicity},
                 {"fieldDegree", witness.field_degree},
                 {"algebra", write_algebra(witness.algebra)}});
}

// (G with its classes marked, the values there, a rec(degree, field, primes) for each character)
Value witnesses(const List& arguments) {
  const MarkedGroup group = read_group(arguments[0]);
  const ValueMatrix values = read_value_matrix(arguments[1]);
  require(values.columns() == group.marked.size(), "each marked element needs a value");
  std::vector<WitnessQuery> queries;
  Int largest_degree = 1;
  for (const Value& character : arguments[2].list("the characters", values.rows())) {
    const Int degree = character["degree"].integer("a degree", 1, Int{1} << 36);
    largest_degree = std::max(largest_degree, degree);
    // Not in nested braces: GCC 12 destroys those twice if a later initialiser throws.
    ReducedCharacter reduced{degree, read_field(character["field"]), {}};
    queries.push_back(
        {std::move(reduced), map(character["primes"].list("the primes"), read_small_prime), {}});
  }
  const Classes classes(group.group);
  const PrimeField field(classes.exponent(), largest_degree);
  for (Index row = 0; row < queries.size(); ++row) {
    ReducedCharacter& character = queries[row].character;
    character.values = reduced_values(values, row, group.marked, classes, field);
    for (const Int q : queries[row].open_primes) {
      require(character.field.contains_root_of_unity(q), "the field must contain E(", q, ")");
    }
  }
  find_witnesses(classes, field, queries);
  return list_of(queries,
                 [](const WitnessQuery& query) { return list_of(query.witnesses, write_witness); });
}

// As its generators, each a list of positions among those of the group.
Value write_subgroup(const Group& group, const Subgroup& subgroup) {
  return list_of(subgroup.generators,
                 [&](Element x) { return list_of(group.word(x), write_position); });
}

// (G with an element marked, p)
Value defect_group(const List& arguments) {
  const MarkedGroup group = read_group(arguments[0]);
  return write_subgroup(group.group,
                        class_defect_group(Classes(group.group), the_marked_element(group),
                                           read_small_prime(arguments[1])));
}

// (G, p, order)
Value defect_group_candidates(const List& arguments) {
  const Group group = read_group(arguments[0]).group;
  return list_of(possible_defect_groups(group, read_small_prime(arguments[1]),
                                        arguments[2].integer("the order", 1, limits::group_order)),
                 [&](const Subgroup& subgroup) { return write_subgroup(group, subgroup); });
}

Value stated_limits(const List& /*arguments*/) {
  return record({{"groupOrder", limits::group_order},
                 {"generators", static_cast<Int>(limits::generators)},
                 {"conductor", limits::conductor},
                 {"valueConductor", limits::value_conductor}});
}

}  // namespace

Functions group_functions() {
  return {{"Components", 1, components},
          {"CharacterOrbits", 1, character_orbits},
          {"Witnesses", 3, witnesses},
          {"ClassDefectGroup", 2, defect_group},
          {"PossibleDefectGroups", 3, defect_group_candidates},
          {"Limits", 0, stated_limits}};
}

}  // namespace schur
