// Vectors over an abelian field L, held as rational ones. A vector is a row which lists, for each
// member of a basis over L, the coordinates of its coefficient.
#pragma once

#include "field/number_field.hpp"
#include "linear/rational_matrix.hpp"

namespace schur {

// The members of the basis over L, as rows, in a space of the given dimension over Q.
Matrix basis_over_scalars(const NumberField& scalars, Index dimension);

// Multiplies vectors over L by each member of the basis of a subfield of L.
class Multiples {
 public:
  Multiples(SharedField scalars, const NumberField& subfield);

  // The multiples of each row in turn.
  Matrix operator()(const Matrix& vectors) const;

 private:
  SharedField scalars_;
  Numbers factors_;
  mutable Matrices matrices_;
};

// The matrix over L of a map that is linear over it, from that over Q.
Matrix over_scalars(const NumberField& scalars, const Matrix& map);

// The transpose of a matrix over L, and its complex conjugate.
Matrix transposed_over(const NumberField& scalars, const Matrix& matrix);
Matrix adjoint(const NumberField& scalars, const Matrix& matrix);

// Products of matrices over L. The one at the side may be over a subfield, at less cost.
Matrix left_product(const NumberField& subfield, const Matrix& left, const SharedField& scalars,
                    const Matrix& matrix);
Matrix right_product(const SharedField& scalars, const Matrix& matrix, const NumberField& subfield,
                     const Matrix& right);
Matrix product_over(const SharedField& scalars, const Matrix& left, const Matrix& right);

// What an automorphism, and the inclusion in a larger field, do to a run of coordinates.
Matrix conjugation(const NumberField& field, Int unit);
Matrix inclusion(const NumberField& subfield, const NumberField& field);

// Chooses a basis over the subfield among some spanning vectors, the first ones first. The rows of
// the result are the Multiples of that basis.
Matrix adapted_basis(const SharedField& scalars, const NumberField& subfield,
                     const Matrix& vectors);

}  // namespace schur
