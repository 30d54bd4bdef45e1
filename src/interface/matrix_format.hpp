// How matrices over Q and over abelian fields are written as plain data.
#pragma once

#include <map>

#include "field/number_field.hpp"
#include "interface/value.hpp"
#include "linear/rational_matrix.hpp"
#include "module/scalars.hpp"

namespace schur {

// rec(numerators, denominator), with the numerators as a list of rows.
Matrix read_matrix(const Value& value);
Value write_matrix(const Matrix& matrix);

// rec(conductor, exponents): each member of the field's basis is the sum of the powers of
// zeta_conductor with some exponents. In a matrix over the field, an entry is a run of coordinates.
Value write_basis(const NumberField& field);

// rec(basis, values, matrices, denominators): a row of coordinates for each distinct entry of the
// numerators, and the matrices of their positions. A finite field has fail for its basis. Over Q
// the values are fail, and the matrices hold the numerators.
Value write_matrices(const Scalars& scalars, const Matrices& matrices);

// Numbers the distinct entries of some matrices, so that the host builds each just once. An entry
// is a run of integers.
class EntryPool {
 public:
  explicit EntryPool(Index width) : key_(width) {}

  // A list of rows, with the position of each entry.
  Value positions(const IntegerMatrix& runs);

  // A row for each position.
  IntegerMatrix entries() const;

 private:
  BigIntegers key_;
  std::map<BigIntegers, Index> known_;
};

}  // namespace schur
