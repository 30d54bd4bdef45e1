#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "field/reciprocity.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "table/blocks.hpp"
#include "table/deduction.hpp"

namespace schur {
namespace {

ClassMap read_class_map(const Value& value) {
  return map(value.list("a class map"),
             [](const Value& image) { return read_position(image, "a class", limits::entries); });
}

// rec(sizes, orders, powerMaps, characters), with the power maps as pairs [p, map].
CharacterTable read_table(const Value& value) {
  std::map<Int, ClassMap> power_maps;
  for (const Value& entry : value["powerMaps"].list("the power maps")) {
    const List& pair = entry.list("a power map", 2);
    power_maps[read_small_prime(pair[0])] = read_class_map(pair[1]);
  }
  return {map(value["sizes"].list("the class sizes"),
              [](const Value& size) { return size.big_integer("a class size"); }),
          read_integers(value["orders"], "an element order", 1, limits::value_conductor),
          std::move(power_maps), read_value_matrix(value["characters"])};
}

// A list of rec(field, indicator, primes), with a rec(p, lower, upper, reasons) for each prime.
std::vector<IndexBounds> read_bounds(const Value& value) {
  return map(value.list("the bounds"), [](const Value& character) {
    IndexBounds bounds{
        read_field(character["field"]), character["indicator"].integer("an indicator", -1, 1), {}};
    for (const Value& entry : character["primes"].list("the local bounds")) {
      const Range range{entry["lower"].integer("a bound", 1, limits::value_conductor),
                        entry["upper"].integer("a bound", 1, limits::value_conductor)};
      bounds.local[read_prime(entry["p"])] = {
          range, map(entry["reasons"].list("the reasons"),
                     [](const Value& reason) { return reason.string("a reason"); })};
    }
    return bounds;
  });
}

Value write_bounds(const Deduction& deduction) {
  const auto write_local = [](const auto& entry) {
    const auto& [p, bound] = entry;
    return record({{"p", write_prime(p)},
                   {"lower", bound.range.lower},
                   {"upper", bound.range.upper},
                   {"reasons", list_of(bound.reasons)}});
  };
  return list_of(deduction.bounds(), [&](const IndexBounds& bounds) {
    return record({{"field", write_field(bounds.field)},
                   {"indicator", bounds.indicator},
                   {"primes", list_of(bounds.local, write_local)}});
  });
}

Value table_bounds(const List& arguments) {
  const CharacterTable table = read_table(arguments[0]);
  return write_bounds(Deduction(table));
}

// (table, bounds, p, Brauer characters, decomposition matrix)
Value bounds_with_brauer_table(const List& arguments) {
  const CharacterTable table = read_table(arguments[0]);
  Deduction deduction(table, read_bounds(arguments[1]));
  const auto read_row = [](const Value& row) {
    return read_integers(row, "a decomposition number", 0, limits::conductor);
  };
  deduction.use_brauer_table(read_small_prime(arguments[2]), read_value_matrix(arguments[3]),
                             map(arguments[4].list("the decomposition matrix"), read_row));
  return write_bounds(deduction);
}

// (table, bounds, rec(name, table, bounds, fusion, isSource))
Value bounds_with_related_table(const List& arguments) {
  const CharacterTable table = read_table(arguments[0]);
  Deduction deduction(table, read_bounds(arguments[1]));
  const Value& related = arguments[2];
  deduction.use_related_table({related["name"].string("a name"), read_table(related["table"]),
                               read_bounds(related["bounds"]), read_class_map(related["fusion"]),
                               related["isSource"].boolean("isSource")});
  return write_bounds(deduction);
}

// (table, p)
Value table_blocks(const List& arguments) {
  return list_of(blocks(read_table(arguments[0]), read_small_prime(arguments[1])),
                 [](const Block& block) {
                   return record({{"characters", list_of(block.characters, write_position)},
                                  {"defect", block.defect},
                                  {"defectClass", write_position(block.defect_class)},
                                  {"isCyclic", block.has_cyclic_defect_group}});
                 });
}

// (class functions)
Value fields_of_values(const List& arguments) {
  const ValueMatrix matrix = read_value_matrix(arguments[0]);
  List fields;
  for (Index row = 0; row < matrix.rows(); ++row) fields.push_back(write_field(matrix.field(row)));
  return fields;
}

// (Q(chi), Q(phi), p)
Value benard(const List& arguments) {
  return benard_degree(read_field(arguments[0]), read_field(arguments[1]),
                       read_small_prime(arguments[2]));
}

}  // namespace

Functions table_functions() {
  return {{"TableBounds", 1, table_bounds},
          {"BoundsWithBrauerTable", 5, bounds_with_brauer_table},
          {"BoundsWithRelatedTable", 3, bounds_with_related_table},
          {"Blocks", 2, table_blocks},
          {"FieldsOfValues", 1, fields_of_values},
          {"BenardDegree", 3, benard}};
}

}  // namespace schur
