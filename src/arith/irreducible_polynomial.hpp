// Polynomials that define finite fields, for degrees at which no Conway polynomial is known.
#pragma once

#include "arith/integer.hpp"
#include "arith/polynomials.hpp"

namespace schur {

// A monic one over Z/p, the same in each call.
ModularPolynomial irreducible_polynomial(Int prime, Int degree);

}  // namespace schur
