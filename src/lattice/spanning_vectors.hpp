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

  // The squared length of the i-th vector v_i. And, for a given i, the matrix with a row for each
  // spanning vector, which holds its scalar products with the r_a v_i.
  std::function<double(Index)> norm;
  std::function<IntegerMatrix(Index)> products;
};

// Replaces each vector v by all the r_a v. Each is a row of scalar products, as above.
IntegerMatrix with_multiples(const IntegerMatrix& vectors, const SpanningVectors& lattice);

struct IndependentVectors {
  std::vector<Index> positions;
  IntegerMatrix all;  // Each of the spanning vectors, by its products with the multiples of these.
};

// Chooses a basis over the field of R among the spanning vectors. It spans a sublattice of small
// index, often the whole lattice. Where possible, the length of a chosen vector times that of its
// partner in the dual basis stays below `longest_dual`. Nothing, if the vectors span less than
// `dimension`.
std::optional<IndependentVectors> independent_vectors(const SpanningVectors& lattice,
                                                      double longest_dual);

}  // namespace schur
