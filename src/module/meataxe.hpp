// The composition factors of a module over a prime field, by the MeatAxe (Holt and Rees, J.
// Austral. Math. Soc. A 57, 1994). Chance decides only the time. A module over a larger field is
// one over its prime field, with a generator of that field among the generators.
#pragma once

#include <vector>

#include "module/operator.hpp"

namespace schur {

struct CompositionFactor {
  Operators generators;
  Index multiplicity;
  Index endomorphisms;  // Their dimension.

  Index dimension() const { return generators.front().size(); }
};

// One of each isomorphism type, by rising dimension.
std::vector<CompositionFactor> composition_factors(const Operators& module);

}  // namespace schur
