#include <algorithm>

#include "arith/errors.hpp"

#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_format.hpp"
#include "interface/matrix_format.hpp"
#include "interface/module_format.hpp"
#include "representation/matrix_units.hpp"

#include "representation/representation.hpp"

namespace schur {
namespace {

Elements read_marked(const Value& positions, const Elements& marked) {
  return map(positions.list("a list of marked elements"), [&](const Value& position) {
    return marked[read_position(position, "a marked element", marked.size())];
  });
}

// It also has the component `representatives`: the position of a marked element in each class.
TabulatedCharacter read_character(const Value& value, const Elements& marked,
                                  const Classes& classes) {
  auto [algebra, given] = read_character_values(value);
  const Elements representatives = read_marked(value["representatives"], marked);
  require(given.size() == representatives.size(), "each representative needs a value");
  Numbers values(classes.count());
  std::vector<bool> is_given(classes.count());
  for (Index column = 0; column < given.size(); ++column) {
    const Index c = classes.class_of(representatives[column]);
    values[c] = std::move(given[column]);
    is_given[c] = true;
  }
  require(std::ranges::count(is_given, false) == 0, "each class needs a value");
  return {classes, std::move(algebra), std::move(values)};
}

// (G with elements marked, characters, F, the option normEffort, the positions of generators)
Value irreducible_matrices(const List& arguments) {
  const MarkedGroup group = read_group(arguments[0]);
  const Classes classes(group.group);
  const Elements generators = read_marked(arguments[4], group.marked);
  require(!generators.empty() &&
              Closure(group.group, generators).subgroup().order() == group.group.order(),
          "the generators must generate the group");
  const auto write_blocks = [](const std::vector<Representation::Block>& blocks) {
    return list_of(blocks, [](const Representation::Block& block) {
      return tuple(write_position(block.column), write_position(block.position));
    });
  };
  return for_each_character(arguments[1], [&](const Value& value) {
    const TabulatedCharacter character = read_character(value, group.marked, classes);
    const Representation result = representation(
        {character, read_field(arguments[2]), read_effort(arguments[3])}, generators);
    return record({{"basis", write_basis(*result.field)},
                   {"blocks", list_of(result.blocks, write_matrix)},
                   {"patterns", list_of(result.patterns, write_blocks)}});
  });
}

// The distinct coefficients, and for each marked element the position of its own.
Value write_unit(const Matrix& unit, const Elements& marked) {
  EntryPool pool(unit.columns());
  const IntegerMatrix rows = rows_of(unit.numerators(), {marked.begin(), marked.end()});
  Value entries =
      pool.positions(reshaped(rows, rows.rows() * rows.columns())).list("a row").front();
  return record({{"values", write_matrix(Matrix(pool.entries(), unit.denominator()))},
                 {"entries", std::move(entries)}});
}

// (G with elements marked, a character, F, the option normEffort, whether only the diagonal is
// wanted)
Value units(const List& arguments) {
  const MarkedGroup group = read_group(arguments[0]);
  const Classes classes(group.group);
  const TabulatedCharacter character = read_character(arguments[1], group.marked, classes);
  const MatrixUnits result =
      matrix_units({character, read_field(arguments[2]), read_effort(arguments[3])},
                   arguments[4].boolean("the choice of units"));
  const auto write = [&](const Matrix& unit) { return write_unit(unit, group.marked); };
  return record({{"basis", write_basis(*result.field)}, {"units", list_of(result.units, write)}});
}

// (K, pairs [p, m_p], n, how many are wanted)
Value splitting_fields(const List& arguments) {
  const LocalData algebra = read_local_data(read_field(arguments[0]), arguments[1]);
  return list_of(minimal_splitting_fields(algebra, read_conductor(arguments[2], "n"),
                                          arguments[3].integer("the number of fields", 1, 64)),
                 write_field);
}

}  // namespace

Functions module_functions() {
  return {{"IrreducibleMatrices", 5, irreducible_matrices},
          {"MatrixUnits", 5, units},
          {"MinimalSplittingFields", 4, splitting_fields}};
}

}  // namespace schur
