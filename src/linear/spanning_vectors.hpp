// A lattice that is given by the scalar products of many vectors that span it, and the choice of
// independent ones among those.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "linear/integer_matrix.hpp"

namespace schur {

// The lattice is a module over a ring R of algebraic integers, with a basis r_0 = 1, r_1, ... over
// Z. A vector v is known by its scalar products with the r_a p, for some independent vectors p.
struct SpanningVectors {
  Index count;
  Index dimension;  // Over Q.

  // The matrices of multiplication by each r_a on R, and by its adjoint for the scalar product.
  std::vector<IntegerMatrix> scalars;
  std::vector<IntegerMatrix> adjoints;

  // The norm of each vector; and for the i-th, a row for each v, of its products with the r_a v_i.
  std::function<double(Index)> norm;
  std::function<IntegerMatrix(Index)> products;
};

// The multiples by the r_a of each row, which lists the scalar products of a vector.
IntegerMatrix with_multiples(const IntegerMatrix& vectors, const SpanningVectors& lattice);

struct IndependentVectors {
  std::vector<Index> positions;
  IntegerMatrix all;  // Each of the spanning vectors, by its products with the multiples of these.
};

// They span a sublattice of small index: for an orbit with much structure, often the whole lattice.
// The bound is on the length of a vector times that of its dual, and is kept where that is
// possible. There are none if the vectors do not span a space of the dimension.
std::optional<IndependentVectors> independent_vectors(const SpanningVectors& lattice,
                                                      double longest_dual);

}  // namespace schur
