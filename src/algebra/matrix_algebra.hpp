// The algebra over Q that some matrices generate together with the identity: a basis of words in
// them, and an order.
#pragma once

#include <optional>
#include <vector>

#include "algebra/table.hpp"
#include "module/spinning.hpp"

namespace schur {

// True proves that the algebra has at least the given dimension; false may be bad luck. Elements
// are told apart by their images of `vectors` random vectors, which must be enough for that.
bool reaches_dimension(const Matrices& generators, Index dimension, Index vectors);

// An algebra has two natural lattices. That of the words does not depend on the basis of the
// module, and that of the module does not depend on the generators. They are told apart by the size
// of the structure constants.
enum class Lattice { smaller, larger };

class MatrixAlgebra {
 public:
  MatrixAlgebra(Matrices generators, Lattice lattice);

  // Placed in the coordinates of the algebra. Throws HasRadical.
  PlacedOrder order() const;

  // A row for each generator.
  const Matrix& coordinates_of_generators() const { return generator_coordinates_; }

  // For each element, a row: the images of some vectors under it, side by side.
  Matrix images(const Matrix& elements, const Matrix& vectors) const;

 private:
  bool find_words(const Matrix& vectors, Int prime, Chance& chance);
  Matrix images_under_words(const Matrix& vectors) const;

  std::optional<Matrix> left_step(Index generator, Int primes) const;
  bool prefers_words(Lattice lattice) const;
  bool find_steps(const Matrix& vectors, Lattice lattice);
  BigInt denominators_of_constants(const WordAlgebra& algebra) const;

  Matrices generators_;
  std::vector<Index> needed_;  // The generators that occur in words.
  WordTree words_;
  Matrices right_steps_;  // The needed generators on the algebra, from each side.
  Matrices left_steps_;
  Matrix word_coordinates_{0, 0};
  Matrix generator_coordinates_{0, 0};
};

}  // namespace schur
