// A basis B of a submodule, in a module over a field L. The matrix X of an element g solves
// B g = X B. A few columns determine X, and that the others agree proves the span to be a
// submodule.
#pragma once

#include <functional>
#include <vector>

#include "linear/spanning_vectors.hpp"
#include "module/module.hpp"

namespace schur {

// Takes some rows to their images.
using Action = std::function<Matrix(const Matrix&)>;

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
  const Matrix& at_pivots() const { return at_pivots_; }

  // The matrix X over F, with each entry as its coordinates, side by side.
  Matrix matrix(const Action& g) const;

  // Whether B g = X B on all columns.
  bool is_matrix_of(const Matrix& x, const Action& g) const {
    return x * over_rationals_ == g(rows_);
  }

 private:
  SharedField field_;
  Matrix rows_;
  Matrix over_rationals_;
  std::vector<Index> pivots_;
  Matrix at_pivots_;
};

// A part of the orbits of some vectors under a finite group. It spans a lattice over the integers
// of a field F.
class PartialOrbit {
 public:
  PartialOrbit() = default;
  PartialOrbit(const PartialOrbit&) = delete;
  PartialOrbit& operator=(const PartialOrbit&) = delete;
  virtual ~PartialOrbit() = default;

  // Breadth first, until there are so many vectors or no more.
  virtual void grow(Index count) = 0;

  virtual SpanningVectors lattice(Index dimension) const = 0;

  // The Multiples of the i-th vector.
  virtual IntegerMatrix vectors(Index i) const = 0;
};

struct ShortSubmodule {
  SubmoduleBasis basis;
  Matrices generators;
};

// The submodule of the given dimension over Q that the orbit spans, proved, in a basis that gives
// small entries. Over Q they are integers. The orbit is first grown to `wanted` vectors.
ShortSubmodule short_submodule(PartialOrbit& orbit, Index wanted, Index dimension,
                               const SharedField& scalars, const SharedField& field,
                               const std::vector<Action>& generators);

}  // namespace schur
