// Random elements of the algebra that some generators span modulo a prime, and the vectors that
// polynomials in them kill. The MeatAxe and the search for maps both start from those.
#pragma once

#include <vector>

#include "arith/polynomials.hpp"
#include "linear/subspace.hpp"
#include "module/operator.hpp"

namespace schur {

// The sequence depends only on the seed, the prime and the number of generators. So for two modules
// it lists the same elements. In the long run it reaches all of the algebra.
class RandomElements {
 public:
  RandomElements(const Operators& generators, Index seed);

  const ModularMatrix& next();

 private:
  ModularMatrix combination();

  const Operators* generators_;
  Chance chance_;
  ModularMatrices recent_;
};

// The polynomial f(w), by the method of Paterson and Stockmeyer.
ModularMatrix evaluated(const IntegerPolynomial& f, const ModularMatrix& w);

// A vector v under an element w, with the irreducible factors of the least polynomial that kills
// it.
class CyclicSpace {
 public:
  CyclicSpace(const ModularMatrix& vector, const ModularMatrix& w);

  // Each as often as it occurs, by rising degree.
  const std::vector<IntegerPolynomial>& factors() const { return factors_; }

  // The product of the factors from `first` up to `end`, and that of the others.
  IntegerPolynomial product(Index first, Index end) const;
  IntegerPolynomial cofactor(Index first, Index end) const;

  // The image of v under that cofactor of w. It is not zero, and the product kills it.
  ModularMatrix killed_by(Index first, Index end) const;

 private:
  Krylov krylov_;
  std::vector<IntegerPolynomial> factors_;
};

}  // namespace schur
