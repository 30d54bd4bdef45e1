// The simple components of an algebra over a finite field. All are split (Wedderburn), so the
// composition factors of the regular module tell all.
#pragma once

#include <functional>
#include <vector>

#include "algebra/decomposition.hpp"
#include "module/operator.hpp"

namespace schur {

// Over the prime field. An element is a row, on which the generators act from the right.
struct FiniteAlgebra {
  Operators generators;
  ModularMatrix elements;  // The generators, as such rows.
  Operator scalar;         // It generates the field that the algebra is over.
};

// From the matrices of x -> x b_j and of x -> b_j x, for a basis over that field. Throws InputError
// unless they are associative.
using FiniteTable = std::function<ModularMatrix(Index)>;
FiniteAlgebra algebra_of_table(const FiniteTable& right, const FiniteTable& left, Operator scalar,
                               Index dimension);

// The parts have no invariants. Their polynomials are true ones only if a matrix form is wanted,
// and otherwise have the right degree. Throws HasRadical, with a dimension over the prime field.
std::vector<SimplePart> finite_parts(const FiniteAlgebra& algebra, const Question& question);

}  // namespace schur
