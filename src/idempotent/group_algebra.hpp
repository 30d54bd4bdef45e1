// Products in a group algebra whose coefficients are integer polynomials in one number theta. Only
// the caller knows what theta is: a root of unity, or a generator of a finite field.
#pragma once

#include "group/classes.hpp"
#include "group/coefficient_table.hpp"

namespace schur {

// Modulo theta^period - 1. Central factors are multiplied at one element of each class.
CoefficientTable group_algebra_product(const Classes& classes, const CoefficientTable& left,
                                       const CoefficientTable& right, Index period);

}  // namespace schur
