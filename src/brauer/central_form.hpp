// Moves the factor set of a cyclotomic algebra into its centre. That is the first step in writing
// the algebra as a tensor product of cyclic algebras.
#pragma once

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

// An algebra whose Brauer class is the q-part of the given one, for a prime q with zeta_q in the
// centre. Each symbol u_i fixes the values of its factor set, except that for q = 2 the first may
// invert them.
CyclotomicAlgebra central_form(const CyclotomicAlgebra& algebra, Int q);

}  // namespace schur
