// The algebra over Q that some matrices generate together with the identity: a basis of words in
// them, and its structure constants.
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

  // Hands the table over, once.
  Table take_table() { return std::move(*table_); }

  // A row for each generator.
  const Matrix& coordinates_of_generators() const { return generator_coordinates_; }

  // For each element, a row: the images of some vectors under it, side by side.
  Matrix images(const Matrix& elements, const Matrix& vectors) const;

 private:
  bool find_words(const Matrix& vectors, Int prime, Chance& chance);
  Matrix images_under_words(const Matrix& vectors) const;

  bool has_small_left_action(const Matrices& steps, Int primes) const;
  Matrices in_basis_of_words(const Matrices& steps, Int primes) const;
  Matrices products_along_words(const Matrices& steps) const;
  bool find_table(const Matrix& vectors, Lattice lattice);

  Matrices generators_;
  std::vector<Index> needed_;            // The generators that occur in words.
  std::vector<Spinning::Origin> words_;  // Each is an earlier one times a needed generator.
  Matrix word_coordinates_{0, 0};
  Matrix generator_coordinates_{0, 0};
  std::optional<Table> table_;
};

}  // namespace schur
