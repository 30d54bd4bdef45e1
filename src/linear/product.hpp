// Products of integer matrices, exactly or modulo any integer. A modulus of 0 stands for Z, and
// with any other each result lies in [0, modulus).
#pragma once

#include <vector>

#include "linear/integer_matrix.hpp"

namespace schur {

IntegerMatrix reduced(IntegerMatrix matrix, const BigInt& modulus);

// The variants. The first sums multiples of rows, and skips zeros. The second does that for the
// transposes. BLAS takes entries of a word, and FLINT any.
enum class ProductMethod { cheapest, by_rows, by_columns, by_blas, by_flint };

IntegerMatrix product(const IntegerMatrix& left, const IntegerMatrix& right,
                      const BigInt& modulus = 0, ProductMethod method = ProductMethod::cheapest);

// For factors whose entries lie in [0, modulus).
IntegerMatrix product_of_residues(const IntegerMatrix& left, const IntegerMatrix& right,
                                  const BigInt& modulus);

// Some matrices of one size, to be combined many times.
class MatrixFamily {
 public:
  explicit MatrixFamily(std::vector<IntegerMatrix> members);

  Index size() const { return members_.size(); }
  const IntegerMatrix& operator[](Index j) const { return members_[j]; }
  Int bits() const { return bits_; }

  // The sum of x_j times member j, for the first row x of the argument.
  IntegerMatrix combination(const IntegerMatrix& x, const BigInt& modulus = 0) const;

  // The same for each row.
  std::vector<IntegerMatrix> combinations(const IntegerMatrix& rows, const BigInt& modulus) const;

  // Row j is x times member j.
  IntegerMatrix images(const IntegerMatrix& x, const BigInt& modulus = 0) const;

 private:
  std::vector<IntegerMatrix> members_;
  Int bits_ = 0;
};

}  // namespace schur
