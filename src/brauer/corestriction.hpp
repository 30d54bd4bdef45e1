// The corestriction of a cyclotomic algebra: the class of the tensor product of its conjugates over
// a subfield of its centre. On factor sets it is the transfer (Brown, Cohomology of Groups, III.9).
#pragma once

#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

CyclotomicAlgebra corestriction(const CyclotomicAlgebra& algebra, const AbelianField& subfield);

}  // namespace schur
