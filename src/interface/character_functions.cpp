#include <algorithm>
#include <map>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "brauer/component_sum.hpp"
#include "character/components.hpp"
#include "character/exact_values.hpp"
#include "character/induction.hpp"
#include "character/permutation_descent.hpp"
#include "character/symmetric_groups.hpp"
#include "character/witness.hpp"
#include "character/wreath_products.hpp"
#include "interface/class_format.hpp"
#include "interface/cover_format.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_format.hpp"

namespace schur {
namespace {

// Fail tells the host to take the characters from elsewhere.
template <Value (*body)(const List&)>
Value unless_stalled(const List& arguments) {
  try {
    return body(arguments);
  } catch (const ReductionStalled&) {
    return Fail();
  }
}

// solve(permutations, order) gives the components of the group that they generate.
PieceSolver read_solver(const Value& solve) {
  return PieceSolver([&solve](const GeneratedSubgroup& group) {
    return read_components(solve({write_permutations(group.generators), group.order}));
  });
}

// (G)
Value components(const List& arguments) {
  const Value& group = arguments[0];
  if (const auto large = read_large_pc_group(group, crossovers::table_for_descent)) {
    return write_components(rational_components(large->relations));
  }
  return write_components(rational_components(read_group(group).group));
}

// (G as a cover). Its function `store`, if it has one, hears the classes of the quotient.
Value components_of_cover(const List& arguments) {
  const Value& group = arguments[0];
  PermutationSource source(read_cover(group), read_finder(group), {}, limits::classes);
  if (group.has("store")) group["store"]({write_classes(source)});
  return write_components(cover_components(source, CentralCharacters::all));
}

// (rec(permutations, base, abelian, quotient), solve): generators of G and of an abelian normal
// subgroup, and the quotient as the large group of the images of the first.
Value components_of_extension(const List& arguments) {
  const Value& group = arguments[0];
  const Value& quotient = group["quotient"];
  StabiliserChain chain = read_large_group(quotient);
  const PermutationSection section(read_permutations(group["permutations"]),
                                   read_points(group["base"]),
                                   read_permutations(quotient["permutations"]), std::move(chain),
                                   read_permutations(group["abelian"]));
  PieceSolver solver = read_solver(arguments[1]);
  const auto found = rational_components(section, solver, read_finder(quotient));
  return found ? write_components(*found) : Fail();
}

// (the components of T, P as a large group, solve)
Value components_of_wreath_product(const List& arguments) {
  const std::vector<Component> base = read_components(arguments[0]);
  PieceSolver solver = read_solver(arguments[2]);
  const auto found = wreath_components(base, read_large_group(arguments[1]), solver);
  return found ? write_components(*found) : Fail();
}

// (n, whether the group is the alternating one)
Value components_of_symmetric_group(const List& arguments) {
  const Int n = arguments[0].integer("the number of points", 2, limits::entries);
  return write_components(arguments[1].boolean("the choice of the group")
                              ? alternating_components(n)
                              : symmetric_components(n));
}

// (components, components)
Value tensor_product_of(const List& arguments) {
  const std::vector<Component> first = read_components(arguments[0]);
  return write_components(tensor_components(first, read_components(arguments[1])));
}

// [n, exponents, multiples]
Value write_value(const EigenvalueSum& value) {
  return tuple(value.n, list_of(value.terms, [](const auto& term) { return term.exponent; }),
               list_of(value.terms, [](const auto& term) { return term.count; }));
}

// Positions, for each marked class.
template <std::ranges::random_access_range Row>
Value write_row(const ClassedGroup& group, const Row& row) {
  return list_of(group.classes, [&](Index c) { return write_position(row[c]); });
}

Value write_head(const ClassedGroup& group) {
  const ClassTable& classes = group.table();
  std::vector<Index> columns(classes.count());
  for (Index column = 0; column < columns.size(); ++column) columns[group.classes[column]] = column;
  const auto write_power_map = [&](Int p) {
    return tuple(p,
                 write_row(group, map(classes.power_map(p), [&](Index c) { return columns[c]; })));
  };
  return record(
      {{"centralizers",
        list_of(group.classes, [&](Index c) { return classes.centraliser_order(c); })},
       {"orders", list_of(group.classes, [&](Index c) { return classes.element_order(c); })},
       {"powerMaps", list_of(prime_divisors(2 * classes.exponent()), write_power_map)}});
}

// (G with its classes)
Value table_head(const List& arguments) { return write_head(read_classed_group(arguments[0])); }

// (G with its classes). The table as a matrix of positions among its values, and its head.
Value characters(const List& arguments) {
  const ClassedGroup group = read_classed_group(arguments[0]);
  const ClassTable& classes = group.table();
  const PrimeField field = induction_field(group.source->classes(), classes.exponent());
  const ExactTable table = exact_table(group.cover ? group.cover->irreducible_characters(field)
                                                   : irreducible_characters(*group.source, field),
                                       classes, field);
  return record({{"values", list_of(table.values, write_value)},
                 {"entries", list_of(table.entries,
                                     [&](const Elements& row) { return write_row(group, row); })},
                 {"head", write_head(group)}});
}

// For each row, its values on the classes.
std::vector<Integers> reduced_rows(const ValueMatrix& matrix, const ClassedGroup& group,
                                   const PrimeField& field) {
  const ClassTable& classes = group.table();
  require(matrix.columns() == classes.count(), "each class needs a value");
  std::map<Int, Integers> roots;
  const Integers images = map(matrix.values(), [&](const Cyclotomic& value) {
    require(classes.exponent() % value.level() == 0,
            "the conductor of a value must divide the exponent");
    Integers& zeta = roots[value.level()];
    if (zeta.empty()) zeta = field.roots_of_unity(value.level());
    return value.image(field, zeta);
  });
  std::vector<Integers> rows(matrix.rows(), Integers(classes.count()));
  for (Index row = 0; row < rows.size(); ++row) {
    for (Index column = 0; column < classes.count(); ++column) {
      rows[row][group.classes[column]] = images[matrix.entry(row, column)];
    }
  }
  return rows;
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

// (G with its classes, the values there, a rec(degree, field, primes, isWanted) for each character)
// The search ends once the wanted characters are settled. The others share its subgroups.
Value witnesses(const List& arguments) {
  const ValueMatrix values = read_value_matrix(arguments[1]);
  std::vector<WitnessQuery> queries;
  Int largest_degree = 1;
  for (const Value& character : arguments[2].list("the characters", values.rows())) {
    WitnessQuery query{character["degree"].integer("a degree", 1, exact_bound),
                       read_field(character["field"])};
    query.open_primes = map(character["primes"].list("the primes"), read_small_prime);
    query.is_wanted = character["isWanted"].boolean("isWanted");
    for (const Int q : query.open_primes) {
      require(query.field.contains_root_of_unity(q), "the field must contain E(", q, ")");
    }
    largest_degree = std::max(largest_degree, query.degree);
    queries.push_back(std::move(query));
  }
  const ClassedGroup group = read_classed_group(arguments[0]);
  const PrimeField field(group.table().exponent(), largest_degree);
  std::vector<Integers> rows = reduced_rows(values, group, field);
  for (Index row = 0; row < rows.size(); ++row)
    queries[row].conjugates.push_back({1, std::move(rows[row])});
  if (group.cover) {
    group.cover->find_witnesses(field, queries);
  } else {
    find_witnesses(*group.source, field, queries);
  }
  return list_of(queries,
                 [](const WitnessQuery& query) { return list_of(query.witnesses, write_witness); });
}

}  // namespace

Functions character_functions() {
  return {{"Components", 1, unless_stalled<components>},
          {"CoverComponents", 1, unless_stalled<components_of_cover>},
          {"ExtensionComponents", 2, unless_stalled<components_of_extension>},
          {"WreathComponents", 3, components_of_wreath_product},
          {"SymmetricComponents", 2, components_of_symmetric_group},
          {"TensorComponents", 2, tensor_product_of},
          {"TableHead", 1, table_head},
          {"Characters", 1, unless_stalled<characters>},
          {"Witnesses", 3, witnesses}};
}

}  // namespace schur
