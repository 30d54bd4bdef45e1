// The first step in writing a cyclotomic algebra as a product of cyclic algebras.
#pragma once

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

// An algebra in the q-part of the class, for a prime q with zeta_q in the centre. Its factor set
// lies in the centre, but that for q = 2 the first symbol may invert it.
CyclotomicAlgebra central_form(const CyclotomicAlgebra& algebra, Int q);

}  // namespace schur
