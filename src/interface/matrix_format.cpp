#include "interface/matrix_format.hpp"

#include <utility>

#include "arith/errors.hpp"

namespace schur {

Matrix read_matrix(const Value& value) {
  const List& rows = value["numerators"].list("a matrix");
  BigInt denominator = value["denominator"].big_integer("a denominator");
  require(!rows.empty() && denominator > 0, "a matrix needs a row, and a positive denominator");
  const Index width = rows.front().list("a row").size();
  for (const Value& row : rows) row.list("a row", width);
  IntegerMatrix matrix(rows.size(), width);
  for (Index i = 0; i < rows.size(); ++i) {
    const List& row = rows[i].list("a row");
    for (Index j = 0; j < width; ++j) matrix.set(i, j, row[j].big_integer("an entry"));
  }
  return Matrix(std::move(matrix), std::move(denominator));
}

namespace {

Value write_rows(const IntegerMatrix& matrix) {
  const bool is_small = matrix.bits() <= FLINT_BITS - 2;
  List rows;
  for (Index i = 0; i < matrix.rows(); ++i) {
    if (is_small && matrix.columns() > 0) {
      rows.emplace_back(Integers(matrix.entry(i, 0), matrix.entry(i, 0) + matrix.columns()));
    } else {
      rows.push_back(
          list_of(first_positions(matrix.columns()), [&](Index j) { return matrix.get(i, j); }));
    }
  }
  return rows;
}

}  // namespace

Value write_matrix(const Matrix& matrix) {
  return record(
      {{"numerators", write_rows(matrix.numerators())}, {"denominator", matrix.denominator()}});
}

Value write_basis(const NumberField& field) {
  return record({{"conductor", field.abelian().conductor()},
                 {"exponents", list_of(field.basis_exponents(),
                                       [](const Integers& orbit) { return list_of(orbit); })}});
}

Value write_matrices(const Scalars& scalars, const Matrices& matrices) {
  const SharedField& field = scalars.number_field();
  const bool is_rational = field && field->degree() == 1;
  EntryPool pool(scalars.degree());
  Value entries = list_of(matrices, [&](const Matrix& matrix) {
    return is_rational ? write_rows(matrix.numerators()) : pool.positions(matrix.numerators());
  });
  return record(
      {{"basis", field ? write_basis(*field) : Value()},
       {"values", is_rational ? Value() : write_rows(pool.entries())},
       {"matrices", std::move(entries)},
       {"denominators", list_of(matrices, [](const Matrix& x) { return x.denominator(); })}});
}

Value EntryPool::positions(const IntegerMatrix& runs) {
  List rows;
  for (Index i = 0; i < runs.rows(); ++i) {
    List row;
    row.reserve(runs.columns() / key_.size());
    for (Index j = 0; j < runs.columns(); j += key_.size()) {
      for (Index a = 0; a < key_.size(); ++a) key_[a] = runs.get(i, j + a);
      row.push_back(write_position(known_.try_emplace(key_, known_.size()).first->second));
    }
    rows.emplace_back(std::move(row));
  }
  return rows;
}

IntegerMatrix EntryPool::entries() const {
  IntegerMatrix rows(known_.size(), key_.size());
  for (const auto& [run, position] : known_) {
    for (Index a = 0; a < run.size(); ++a) rows.set(position, a, run[a]);
  }
  return rows;
}

}  // namespace schur
