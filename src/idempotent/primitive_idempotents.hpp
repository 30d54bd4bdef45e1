// Primitive idempotents of a group algebra over a finite field, from a strong Shoda pair.
#pragma once

#include <vector>

#include "descent/cyclic_section.hpp"
#include "field/finite_cyclotomic_field.hpp"
#include "idempotent/group_algebra.hpp"

namespace schur {

// A complete orthogonal set for the component in which the root of the pair has the eigenvalue xi.
// If the twisting is trivial, the first is that of the pair times the average over a complement.
std::vector<CoefficientTable> component_idempotents(const CyclicSection& pair,
                                                    const RootField& field);

}  // namespace schur
