// The core of Dixon's method: the primitive central idempotents of a twisted group algebra over a
// prime field, found as common eigenvectors of the class sums.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "group/twisted_classes.hpp"

namespace schur {

// With C and lambda as in group/twisted_classes.hpp: for each irreducible character psi of C over
// lambda, the values of psi(1) psi / |C/<root>| on the classes. These are the coefficients of an
// idempotent. The prime must exceed the number of classes.
std::vector<Integers> primitive_idempotents(const TwistedClasses& classes, const PrimeField& field);

}  // namespace schur
