// The centre of a split semisimple twisted group algebra over a prime field.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "group/twisted_classes.hpp"

namespace schur {

// For each irreducible character psi over the image of zeta_n, the values of psi(1) psi / |C/A|,
// which are the coefficients of a primitive idempotent. The prime must exceed the number of
// classes.
std::vector<Integers> primitive_idempotents(const TwistedClasses& classes, const PrimeField& field);

}  // namespace schur
