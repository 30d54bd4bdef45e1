// Polynomials that define finite fields, for degrees at which no Conway polynomial is known.
#pragma once

#include "arith/integer.hpp"
#include "arith/polynomials.hpp"

namespace schur {

// A monic irreducible polynomial of that degree over Z/prime. Equal arguments give equal results.
ModularPolynomial irreducible_polynomial(Int prime, Int degree);

}  // namespace schur
