#include "interface/module_format.hpp"

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "field/reciprocity.hpp"
#include "interface/formats.hpp"
#include "interface/matrix_format.hpp"

namespace schur {

LocalData read_local_data(const AbelianField& centre, const Value& indices) {
  LocalData algebra{centre, {}};
  for (const Value& entry : indices.list("the local indices")) {
    const List& pair = entry.list("a local index", 2);
    const Int p = read_prime(pair[0]);
    const Int index = pair[1].integer("a local index", 2, limits::group_order);
    require(algebra.centre.contains_root_of_unity(index), "the centre must contain E(", index, ")");
    require(p == infinite_prime ? algebra.centre.is_real() : index == 2 || p % index == 1,
            "no cyclotomic algebra has such a local index");
    algebra.indices[p] = index;
  }
  return algebra;
}

CharacterValues read_character_values(const Value& value) {
  const ValueMatrix row = read_value_matrix(value["values"]);
  const AbelianField field = read_field(value["field"]);
  require(row.rows() == 1 && row.field(0) == field, "the values must generate the field");
  const CyclotomicField level(field.conductor());
  CharacterValues character{read_local_data(field, value["localIndices"]), {}};
  for (Index column = 0; column < row.columns(); ++column) {
    const Cyclotomic& x = row.value(0, column);
    require(level.level() % x.level() == 0, "a value must be written over its conductor");
    character.values.push_back(level.evaluated(x.coefficients(), x.level()));
  }
  return character;
}

Value for_each_character(const Value& characters, const std::function<Value(const Value&)>& work) {
  const List& list = characters.list("the characters");
  List results;
  for (const Value& character : list) {
    if (list.size() > 1)
      report_progress("representations done", std::ssize(results), std::ssize(list));
    results.push_back(work(character));
  }
  return results;
}

Means read_effort(const Value& value) {
  return {{}, value.integer("the option normEffort", 1, Int{1} << 20)};
}

Program read_program(const Value& value, Index letters) {
  const auto read_product = [&](const Value& product) {
    return map(product.list("a product"), [&](const Value& power) {
      const List& pair = power.list("a power", 2);
      const Int exponent = pair[1].integer("an exponent", -limits::conductor, limits::conductor);
      require(exponent != 0, "an exponent must not be zero");
      return Program::Power{read_position(pair[0], "a letter", letters), exponent};
    });
  };
  Program program;
  for (const Value& line : value["lines"].list("the lines")) {
    program.lines.push_back(read_product(line));
    require(!program.lines.back().empty() && ++letters <= limits::program_letters,
            "a line needs a letter, and a program may have ", limits::program_letters, " of those");
  }
  program.results = map(value["results"].list("the results"), read_product);
  require(!program.results.empty(), "a program needs a result");
  return program;
}

}  // namespace schur
