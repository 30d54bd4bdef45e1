// An algebra over Q that is known by its generators alone. Words in them are a basis, so a linear
// map that commutes with them is known from the image of 1.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "algebra/multiplication.hpp"
#include "module/spinning.hpp"

namespace schur {

// The bits of the numerators and of the denominator together.
inline Int total_bits(const Matrix& x) { return x.numerators().bits() + x.denominator().bits(); }

// The first is 1, and each other is an earlier one times a generator.
using WordTree = std::vector<Spinning::Origin>;

// The image of a row under each word, where the generators act by the matrices `steps`. The row may
// hold several vectors side by side.
Matrix along_words(const WordTree& words, const Matrix& row, const Matrices& steps);

// The matrices of x -> x b_j, from those of the generators and the coordinates of the words.
Matrices table_along_words(const WordTree& words, const Matrix& coordinates, const Matrices& steps);

// Takes x to the matrix of y -> yx, or of y -> xy.
using Times = std::function<Matrix(const Matrix&)>;

// Some random integer rows that generate the algebra, as the words prove.
struct Generation {
  Matrices elements;
  Matrices steps;
  WordTree words;
};
Generation random_generators(const Times& right, const Matrix& one, Chance& chance);

// The generators on a module. Their images modulo primes are kept.
class Steps {
 public:
  explicit Steps(Matrices exact) : exact_(std::move(exact)) {}

  const Matrices& exact() const { return exact_; }
  const Operators& modulo(Int prime) const;

 private:
  Matrices exact_;
  mutable std::map<Int, Operators> images_;
};

// The algebra as a module for itself, from one side.
class RegularModule {
 public:
  RegularModule(Matrix one, Matrices steps);

  const Matrix& one() const { return one_; }
  const Steps& steps() const { return steps_; }

  // The homomorphism that takes 1 to the given row, into a module with the given generators.
  Matrix map_to(const Steps& target, const Matrix& image) const;

  // The character of the action from the other side, as a column, given its generators.
  Matrix trace_of(const Matrices& opposite) const;

 private:
  ModularMatrix replayed(const Steps& generators, const ModularMatrix& row) const;
  const std::optional<ModularMatrix>& basis_in_words(Int prime) const;

  Matrix one_;
  Steps steps_;
  Spinning words_;
  mutable std::map<Int, std::optional<ModularMatrix>> inverses_;
};

// Each answer costs the cube of the dimension, for each prime that its entries need.
class WordAlgebra {
 public:
  // From the matrices of x -> xg and of x -> gx, for the generators g.
  WordAlgebra(const Matrix& one, Matrices right, const Matrices& left);

  const Matrix& one() const { return right_.one(); }
  Matrix right(const Matrix& x) const { return left_.map_to(left_.steps(), x); }
  Matrix left(const Matrix& x) const { return right_.map_to(right_.steps(), x); }
  Matrix form(const Matrix& f) const { return right_.map_to(dual_, transposed(f)); }
  Matrix regular_trace() const { return left_.trace_of(right_.steps().exact()); }

  WordAlgebra in_basis(const Matrix& basis) const;

 private:
  RegularModule right_;
  RegularModule left_;
  Steps dual_;  // The generators on linear forms: (fg)(y) = f(gy).
};

// The basis must be that of an order.
SharedMultiplication by_words(WordAlgebra algebra);

}  // namespace schur
