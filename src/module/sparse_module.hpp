// A module over an abelian or finite field, as a user brings it: by the entries other than zero of
// the matrices of some generators.
#pragma once

#include <cstdint>
#include <vector>

#include "module/operator.hpp"
#include "module/scalars.hpp"

namespace schur {

struct SparseModule {
  struct Term {
    std::uint32_t column;
    std::uint32_t value;
  };
  using Rows = std::vector<std::vector<Term>>;

  Matrix values;                 // A row of coordinates for each.
  std::vector<Rows> generators;  // There is at least one.

  Index dimension() const { return generators.front().size(); }

  // Whether the generators permute the lines of the basis, and do so transitively.
  bool is_monomial() const;

  SparseModule transposed() const;

  // The matrices over Z/p. A generator of the scalars comes last, if they have a width above 1.
  Operators at(const ScalarImage& image) const;
};

// Whether A X = X B for the matrices of each generator, and each of the maps X. The test is exact.
bool are_homomorphisms(const Scalars& scalars, const SparseModule& source,
                       const SparseModule& target, const Matrices& maps);

}  // namespace schur
