// Primitive idempotents of a group algebra over a finite field, from a strong Shoda pair.
#pragma once

#include <vector>

#include "descent/cyclic_section.hpp"
#include "field/finite_cyclotomic_field.hpp"
#include "idempotent/group_algebra.hpp"

namespace schur {

// For a pair (A, K), the field is F(xi), with xi a root of unity of order |A/K|. The result is a
// complete set of orthogonal primitive idempotents for that simple component of FG in which the
// pair's generator of A/K has the eigenvalue xi. The component is a matrix ring over a crossed
// product by some E/A. If A/K has a complement in E/K, the first idempotent is that of xi times the
// average over one.
std::vector<CoefficientTable> component_idempotents(const CyclicSection& pair,
                                                    const FiniteCyclotomicField& field);

}  // namespace schur
