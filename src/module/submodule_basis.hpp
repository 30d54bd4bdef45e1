// A basis B of a submodule, in a module over a field L. The matrix X of an element g solves
// B g = X B. A few columns determine X, and that the others agree proves the span to be a
// submodule.
#pragma once

#include <functional>
#include <vector>

#include "linear/solving.hpp"
#include "module/linear_map.hpp"
#include "module/multiples.hpp"

namespace schur {

class SubmoduleBasis {
 public:
  // From a basis over a subfield F of the scalars L. Columns on which its multiples are independent
  // are sought unless they are given. Throws InputError if they are not.
  SubmoduleBasis(const SharedField& scalars, SharedField field, IntegerMatrix rows,
                 std::vector<Index> pivots = {});

  const SharedField& field() const { return field_; }
  const Matrix& rows() const { return rows_; }
  const Matrix& over_rationals() const { return over_rationals_; }  // The Multiples of the rows.
  const std::vector<Index>& pivots() const { return pivots_; }
  const Frame& at_pivots() const { return at_pivots_; }

  // The matrix X over F, with each entry as its coordinates, side by side.
  Matrix matrix(const Action& g) const;

  // Its trace, if that is far below the large primes, as for an element of finite order.
  Matrix small_trace(const Action& g) const;

  // Whether B g = X B on all columns.
  bool is_matrix_of(const Matrix& x, const Action& g) const {
    return x * over_rationals_ == g(rows_);
  }

 private:
  SharedField field_;
  Matrix rows_;
  Matrix over_rationals_;
  std::vector<Index> pivots_;
  Frame at_pivots_;
};

}  // namespace schur
