// Clifford descent through the base of a wreath product T wr P, from the components of T alone.
//
// A tuple theta of characters of T extends to its stabiliser in P by tensor induction. Let N be the
// stabiliser in P of the Galois orbit of theta, L the field of theta, and F the subfield that N
// fixes. The part of the group algebra over theta is a matrix ring over the tensor product, over F,
// of the skew group ring of N over L and a central simple algebra C. Here C is a product of
// corestrictions of powers of the components of T, one for each orbit of Gal(L/F) on the characters
// in theta.
#pragma once

#include <optional>
#include <vector>

#include "brauer/component.hpp"
#include "character/permutation_descent.hpp"
#include "group/stabiliser_chain.hpp"

namespace schur {

// The simple components of Q[T wr P], from those of QT (`base`) and from P (`top`). Nothing, if the
// tuples are too many to list, or if C has an index above 2 where N acts on L. Neither happens for
// a symmetric group P.
std::optional<std::vector<Component>> wreath_components(const std::vector<Component>& base,
                                                        const StabiliserChain& top,
                                                        PieceSolver& solver);

}  // namespace schur
