// Gaussian elimination modulo a prime, one vector at a time, and spinning, which is built on it.
// Rational vectors that are independent modulo a prime are independent over Q.
#pragma once

#include <flint/nmod_vec.h>

#include <concepts>
#include <functional>
#include <limits>
#include <vector>

#include "arith/integer.hpp"
#include "linear/rational_matrix.hpp"

namespace schur {

// A growing space of row vectors.
class Echelon {
 public:
  static constexpr Int default_prime = (Int{1} << 61) - 1;

  explicit Echelon(Int prime = default_prime) { nmod_init(&modulus_, prime); }

  Int prime() const { return static_cast<Int>(modulus_.n); }
  Index rank() const { return pivots_.size(); }

  // Columns on which the vectors are independent, one for each vector that made the space grow.
  const std::vector<Index>& pivots() const { return pivots_; }

  // The member of the vector's coset that is zero at the pivots. No earlier vector may be longer.
  Integers reduce(Integers residues) const;

  // Each tells whether the space has grown.
  bool add(Integers residues);
  bool add(const Matrix& matrix, Index row = 0) {
    return add(residues(matrix.numerators(), row, prime()));
  }

  void add_rows(const Matrix& matrix);

 private:
  nmod_t modulus_{};
  std::vector<Integers> rows_;  // Each from its pivot, which is 1, to its last nonzero entry.
  std::vector<Index> pivots_;
};

// Extends the list [v] to v, vA, vA^2, ..., up to the first vector that depends on those before it.
// The result is that dependence: the monic f of least degree with v f(A) = 0, from the constant up.
Integers krylov_polynomial(std::vector<Integers>& krylov, Int prime,
                           const std::function<Integers(const Integers&)>& times_a);

// Spinning: closes a list of vectors under some generators, by keeping each image that `is_new`
// accepts, which it does by adding it to an echelon form. Stops once the list has `most` vectors.
template <class Vector, std::invocable<const Vector&, Index> Image,
          std::predicate<const Vector&> IsNew>
void spin(std::vector<Vector>& vectors, Index generators, Image image, IsNew is_new,
          Index most = std::numeric_limits<Index>::max()) {
  for (Index i = 0; i < vectors.size(); ++i) {
    for (Index k = 0; k < generators; ++k) {
      if (vectors.size() >= most) return;
      Vector moved = image(vectors[i], k);
      if (is_new(moved)) vectors.push_back(std::move(moved));
    }
  }
}

}  // namespace schur
