#include "interface/matrix_reader.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "interface/formats.hpp"
#include "interface/matrix_format.hpp"

namespace schur {
namespace {

std::vector<LinearMap::Term> terms(const List& rows, Index columns, Index values) {
  std::vector<LinearMap::Term> terms;
  for (std::uint32_t i = 0; i < rows.size(); ++i) {
    const List& pair = rows[i].list("a row", 2);
    const List& places = pair[0].list("the columns");
    const List& positions = pair[1].list("the entries", places.size());
    for (Index k = 0; k < places.size(); ++k) {
      const auto column = static_cast<std::uint32_t>(read_position(places[k], "a column", columns));
      require(k == 0 || terms.back().column < column, "the columns must rise");
      terms.push_back(
          {i, column, static_cast<std::uint32_t>(read_position(positions[k], "an entry", values))});
    }
  }
  return terms;
}

}  // namespace

MatrixReader::MatrixReader(const Value& field) : description_(&field) {
  if (field.is<List>()) field_ = std::make_shared<NumberField>(read_field(field));
  degree_ = scalars().degree();
}

Scalars MatrixReader::scalars() const {
  if (field_) return Scalars(field_).avoiding(denominators_);
  return {(*description_)["prime"].big_integer("the characteristic"),
          read_cyclotomic((*description_)["modulus"]).coefficients()};
}

Module MatrixReader::module(const Value& value) {
  const auto table = std::make_shared<Matrix>(values(value));
  for (Index i = 0; i < table->rows(); ++i)
    require(!row_of(*table, i).is_zero(), "the values of a module must not be zero");
  std::vector<LinearMap> generators;
  for (const Value& matrix : value["matrices"].list("the matrices")) {
    const List& rows = matrix.list("a matrix");
    require(!rows.empty() && rows.size() <= limits::given_dimension, "a dimension must lie ",
            "between 1 and the limit of ", limits::given_dimension);
    generators.emplace_back(rows.size(), terms(rows, rows.size(), table->rows()), table);
    require(rows.size() == generators.front().size(), "the matrices must have one size");
  }
  require(!generators.empty(), "a module needs a matrix");
  return {scalars(), std::move(generators)};
}

Matrices MatrixReader::maps(const Value& value, Index columns) {
  const Matrix table = values(value);
  return map(value["matrices"].list("the matrices"), [&](const Value& matrix) {
    const List& rows = matrix.list("a matrix");
    IntegerMatrix runs(rows.size(), columns * degree_);
    for (const auto [i, j, position] : terms(rows, columns, table.rows()))
      copy_entries(runs.entry(i, j * degree_), table.numerators().entry(position, 0), degree_);
    return Matrix(std::move(runs), table.denominator());
  });
}

Matrix MatrixReader::values(const Value& value) {
  const List& list = value["values"].list("the values");
  const BigInt denominator = value["denominator"].big_integer("a denominator");
  require(!list.empty() && denominator > 0 && (field_ || denominator == 1),
          "matrices need a value, and a denominator that the field allows");
  if (degree_ == 1 || !field_) {
    IntegerMatrix runs(list.size(), degree_);
    for (Index i = 0; i < list.size(); ++i) {
      const List& run = list[i].list("a value", degree_);
      for (Index a = 0; a < degree_; ++a) runs.set(i, a, run[a].big_integer("a coefficient"));
    }
    denominators_ *= denominator;
    return Matrix(std::move(runs), denominator);
  }
  const Numbers numbers = map(list, [&](const Value& coefficients) {
    const Cyclotomic x = read_cyclotomic(coefficients);
    require(field_->level() % x.level() == 0, "a value must be written over its conductor");
    return field_->evaluated(x.coefficients(), x.level());
  });
  const Matrix runs = field_->coordinates(numbers);
  require(field_->numbers(runs) == numbers, "the field must contain the values");
  denominators_ *= denominator * runs.denominator();
  return scaled(runs, 1, denominator);
}

}  // namespace schur
