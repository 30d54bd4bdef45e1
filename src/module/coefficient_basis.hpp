// A module of a group over an abelian field that is known by its matrix coefficients. Take a basis,
// and as many independent linear forms. A(g) holds the values of the forms at the basis times g, so
// g has the matrix A(g) / A(1). That has huge entries, and is only ever formed modulo primes.
#pragma once

#include <map>
#include <utility>

#include "module/scalars.hpp"

namespace schur {

// A better basis, which is given by the values T of the forms at its members.
class CoefficientBasis {
 public:
  CoefficientBasis(const Scalars& scalars, const Matrix& at_one, Matrix values);

  // The matrix X of g, from A(g). It is proved by P X T = A(g), where P T = A(1).
  Matrix matrix(const Matrix& at_g) const;

 private:
  // Of P and T.
  using Inverses = std::optional<std::pair<ModularMatrix, ModularMatrix>>;

  Inverses inverses_at(const ScalarImage& image) const;
  bool is_product(const std::vector<const Conjugates*>& factors, const Conjugates& product) const;

  Scalars scalars_;
  Conjugates values_;
  Conjugates coordinates_;  // P.
  mutable std::map<const ScalarImage*, Inverses> known_;
};

}  // namespace schur
