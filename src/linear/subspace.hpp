// Subspaces of the rows modulo a prime, and Gaussian elimination, which is reduced to products.
// Rational vectors that are independent modulo a prime are independent over Q.
//
// A composite may stand in for the prime: all goes as for each of its factors at once, or else one
// of them comes to light.
#pragma once

#include <exception>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "linear/modular_matrix.hpp"

namespace schur {

struct FactorFound : std::exception {
  explicit FactorFound(BigInt proper) : factor(std::move(proper)) {}
  BigInt factor;
};

class Subspace {
 public:
  // The zero space, among the rows of a given length.
  Subspace(Index length, const BigInt& prime);

  // The span of some rows. If their modulus is a power of the given prime, it must be a direct
  // summand.
  explicit Subspace(const ModularMatrix& rows) : Subspace(rows, rows.modulus()) {}
  Subspace(const ModularMatrix& rows, const BigInt& prime);

  const BigInt& modulus() const { return at_others_.modulus(); }
  Index length() const { return pivots_.size() + others_.size(); }
  Index dimension() const { return pivots_.size() + recent_.size(); }

  // Enlarges the space. The first gives the positions of the rows that made it grow, and the second
  // whether any did.
  std::vector<Index> add_rows(const ModularMatrix& rows);
  bool add(const ModularMatrix& rows) { return !add_rows(rows).empty(); }
  bool add(const Matrix& rows) { return add(ModularMatrix(rows.numerators(), modulus())); }

  // The basis has an identity matrix in the columns pivots(), which rise. So the entries of a
  // member there are its coordinates. The others() are the remaining columns.
  ModularMatrix basis() const;
  const std::vector<Index>& pivots() const;
  const std::vector<Index>& others() const;
  const ModularMatrix& basis_at_others() const;

  // The coordinates of some vectors in the quotient space, whose basis is the unit vectors at
  // others().
  ModularMatrix remainders(const ModularMatrix& vectors) const;
  bool contains(const ModularMatrix& vectors) const { return remainders(vectors).is_zero(); }

  // The vectors whose scalar product with each member is zero.
  Subspace annihilator() const;

  // The members that a linear map kills, given the images of the basis.
  Subspace killed_by(const ModularMatrix& images) const;

 private:
  // A row in the columns others_, with the entry 1 at its pivot, and 0 at those of the rows before
  // it.
  struct Row {
    IntegerMatrix entries;
    Index pivot;
  };

  ModularMatrix reduced_by_settled(const ModularMatrix& vectors) const;
  bool add_recent(IntegerMatrix row);
  void absorb(const Subspace& part) const;
  void settle() const;

  BigInt prime_;

  // Single rows wait in `recent_`, until they are enough for a product or the basis is needed.
  mutable std::vector<Index> pivots_;
  mutable std::vector<Index> others_;
  mutable ModularMatrix at_others_;
  mutable std::vector<Row> recent_;
};

// The v with v matrix = 0.
inline Subspace kernel(const ModularMatrix& matrix) {
  return Subspace(transposed(matrix)).annihilator();
}

// The X with square X = right, unless the first is singular.
std::optional<ModularMatrix> solution(const ModularMatrix& square, const ModularMatrix& right);
std::optional<ModularMatrix> inverse(const ModularMatrix& square);

// The X with X rows = vectors, unless the rows are dependent or a vector lies outside their span.
std::optional<ModularMatrix> coordinates_in_rows(const ModularMatrix& rows,
                                                 const ModularMatrix& vectors);

// For a vector v and a linear map A: the rows v, vA, vA^2, ..., as far as they are independent, and
// the monic f of least degree with v f(A) = 0, from the constant up.
struct Krylov {
  ModularMatrix rows;
  BigIntegers polynomial;
};
Krylov krylov(ModularMatrix vector,
              const std::function<ModularMatrix(const ModularMatrix&)>& times_a);

}  // namespace schur
