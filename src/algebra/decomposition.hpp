// The simple components of a semisimple algebra over Q, which is given by a table or by matrices.
#pragma once

#include <optional>
#include <vector>

#include "algebra/matrix_form.hpp"
#include "algebra/simple_algebra.hpp"
#include "algebra/table.hpp"

namespace schur {

// What is wanted beside the degree, the centre and the invariants.
struct Question {
  bool wants_invariants = true;
  bool wants_elements = false;
  bool wants_maximal_order = false;
  bool wants_matrix_form = false;
  bool wants_module = false;  // In that form.
  Means means;
};

// One simple component. An element of it is a row: for a table its coordinates, and for matrices
// the images of the given `vectors`, side by side.
struct SimplePart {
  Int degree;
  IntegerPolynomial polynomial;  // Of a generator theta of the centre.
  std::optional<CyclotomicCopy> copy;
  std::optional<Matrix>
      scalar;  // As a polynomial in theta. A split abelian part has it only with a form.
  Invariants invariants;
  std::optional<Matrix> elements;  // The identity of the part, and theta.
  std::optional<Matrix> maximal_order;
  std::optional<MatrixForm> form;
};

// In both, `scalar` is the matrix of a central integer, which generates the field that the algebra
// is over. They throw HasRadical and Unfactored.
std::vector<SimplePart> decompose_table(Table table, const Matrix& scalar,
                                        const Question& question);
std::vector<SimplePart> decompose_matrices(const Matrices& generators, const Matrix& scalar,
                                           const Matrix& vectors, const Question& question);

}  // namespace schur
