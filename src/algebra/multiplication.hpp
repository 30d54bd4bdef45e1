// The multiplication of a ring that is a lattice. An element is a row of coordinates. Each question
// may cost the cube of the dimension, so an algorithm should ask only a few.
#pragma once

#include <memory>
#include <vector>

#include "linear/product.hpp"
#include "linear/rational_matrix.hpp"

namespace schur {

// An answer need only be right modulo the given modulus, where 0 stands for Z. It need not be
// reduced, so a form may ignore the modulus.
class Multiplication {
 public:
  Multiplication() = default;
  Multiplication(const Multiplication&) = delete;
  Multiplication& operator=(const Multiplication&) = delete;
  virtual ~Multiplication() = default;

  // The matrices of y -> yx, and of y -> xy.
  virtual IntegerMatrix right(const IntegerMatrix& x, const BigInt& modulus) const = 0;
  virtual IntegerMatrix left(const IntegerMatrix& x, const BigInt& modulus) const = 0;

  // The matrix of the f(b_i b_j), for a linear form f as a column.
  virtual IntegerMatrix form(const IntegerMatrix& f, const BigInt& modulus) const = 0;

  // The character of the regular representation, as a column.
  virtual IntegerMatrix regular_trace() const = 0;

  // The same as `right`, for each row.
  virtual std::vector<IntegerMatrix> rights(const IntegerMatrix& rows, const BigInt& modulus) const;
};

using SharedMultiplication = std::shared_ptr<const Multiplication>;

// Member j is the matrix of x -> x b_j.
SharedMultiplication by_table(MatrixFamily table);

// The same multiplication in a new basis, whose span must be closed under products. The matrix
// `coordinates` takes old coordinates to new ones. Each question costs one to the source, and two
// products. With a modulus, the answers are right only modulo that.
SharedMultiplication viewed_in(SharedMultiplication source, Matrix basis, Matrix coordinates,
                               const BigInt& modulus = 0);

// Writes out the table.
SharedMultiplication tabulated(const SharedMultiplication& source, Index dimension,
                               const BigInt& modulus = 0);

// Whether it is a table, or a view of one.
bool rests_on_table(const Multiplication& multiplication);

// Throws InternalError unless the divisor divides each entry.
IntegerMatrix exact_quotient(IntegerMatrix matrix, const BigInt& divisor);

}  // namespace schur
