// Reads matrices over one field, each by its entries other than zero.
#pragma once

#include <vector>

#include "interface/value.hpp"
#include "module/module.hpp"

namespace schur {

class MatrixReader {
 public:
  // The field is abelian, or else rec(prime, modulus). The value must outlive the reader.
  explicit MatrixReader(const Value& field);

  // Its primes divide no denominator that was read so far.
  Scalars scalars() const;

  // rec(values, denominator, matrices). A value is a list of coefficients: at all powers of a root
  // of unity, or at the basis of a finite field. A matrix is a list of rows, and a row is a pair of
  // lists: the rising columns of its entries other than zero, and the positions of their values.
  Module module(const Value& value);

  // The same format, for maps with the given number of columns.
  Matrices maps(const Value& value, Index columns);

 private:
  Matrix values(const Value& value);

  const Value* description_;
  SharedField field_;
  Index degree_ = 1;
  BigInt denominators_ = 1;
};

}  // namespace schur
