#include "interface/matrix_reader.hpp"

#include <map>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "interface/formats.hpp"
#include "interface/matrix_format.hpp"

namespace schur {
namespace {

std::vector<SparseModule::Term> terms(const Value& row, Index columns, Index values) {
  const List& pair = row.list("a row", 2);
  const List& places = pair[0].list("the columns");
  const List& positions = pair[1].list("the entries", places.size());
  std::vector<SparseModule::Term> terms(places.size());
  for (Index k = 0; k < terms.size(); ++k) {
    terms[k] = {static_cast<std::uint32_t>(read_position(places[k], "a column", columns)),
                static_cast<std::uint32_t>(read_position(positions[k], "an entry", values))};
    require(k == 0 || terms[k - 1].column < terms[k].column, "the columns must rise");
  }
  return terms;
}

}  // namespace

MatrixReader::MatrixReader(const Value& field) : description_(&field) {
  if (field.is<List>()) field_ = std::make_shared<NumberField>(read_field(field));
  degree_ = scalars().degree();
}

Scalars MatrixReader::scalars() const {
  if (field_) return {field_, denominators_};
  return {(*description_)["prime"].big_integer("the characteristic"),
          read_cyclotomic((*description_)["modulus"]).coefficients()};
}

SparseModule MatrixReader::module(const Value& value) {
  SparseModule module{values(value), {}};
  for (const Value& matrix : value["matrices"].list("the matrices")) {
    const List& rows = matrix.list("a matrix");
    require(!rows.empty() && rows.size() <= limits::given_dimension, "a dimension must lie ",
            "between 1 and the limit of ", limits::given_dimension);
    module.generators.push_back(
        map(rows, [&](const Value& row) { return terms(row, rows.size(), module.values.rows()); }));
    require(rows.size() == module.dimension(), "the matrices must have one size");
  }
  require(!module.generators.empty(), "a module needs a matrix");
  return module;
}

Matrices MatrixReader::maps(const Value& value, Index columns) {
  const Matrix table = values(value);
  return map(value["matrices"].list("the matrices"), [&](const Value& matrix) {
    const List& rows = matrix.list("a matrix");
    IntegerMatrix runs(rows.size(), columns * degree_);
    for (Index i = 0; i < rows.size(); ++i) {
      for (const auto [column, position] : terms(rows[i], columns, table.rows())) {
        for (Index a = 0; a < degree_; ++a)
          runs.set(i, column * degree_ + a, table.numerators().get(position, a));
      }
    }
    return Matrix(std::move(runs), table.denominator());
  });
}

Value MatrixReader::written(const std::optional<Matrices>& matrices) const {
  if (!matrices) return Fail();
  std::map<BigIntegers, Index> positions;
  Matrices values;
  BigIntegers key(degree_);
  const auto write_entry = [&](const Matrix& matrix, Index i, Index first) {
    for (Index a = 0; a < degree_; ++a) key[a] = matrix.numerators().get(i, first + a);
    const auto [entry, is_new] = positions.try_emplace(key, values.size());
    if (is_new) values.push_back(window(matrix, i, first, 1, degree_));
    return write_position(entry->second);
  };
  Value entries = list_of(*matrices, [&](const Matrix& matrix) {
    List rows;
    for (Index i = 0; i < matrix.rows(); ++i) {
      List row;
      row.reserve(matrix.columns() / degree_);
      for (Index j = 0; j < matrix.columns(); j += degree_)
        row.push_back(write_entry(matrix, i, j));
      rows.emplace_back(std::move(row));
    }
    return rows;
  });
  return record({{"basis", field_ ? write_basis(*field_) : Value()},
                 {"values", write_matrix(stacked(values))},
                 {"matrices", std::move(entries)}});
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
