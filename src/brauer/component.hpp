// Simple components of group algebras: extending their scalars, and comparing sums of them.
#pragma once

#include <vector>

#include "arith/big_integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// `count` copies of the central simple algebra of the given degree in the class of `algebra`.
struct Component {
  BigInt degree;
  BigInt count;
  CyclotomicAlgebra algebra;
};

// The components of FG, from those of QG. One with centre K gives [F meet K : Q] components with
// centre FK, whose classes are Galois conjugates.
std::vector<Component> extend_components(const std::vector<Component>& rational,
                                         const AbelianField& field);

// A sum of rational components without a direct summand, which it must have up to isomorphism.
std::vector<Component> without_summand(std::vector<Component> sum,
                                       const std::vector<Component>& summand);

// Whether two sums of components, whose centres contain the field, are isomorphic over it.
bool are_isomorphic(const std::vector<Component>& first, const std::vector<Component>& second,
                    const AbelianField& field);

}  // namespace schur
