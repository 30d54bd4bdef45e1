// Operations on cyclotomic algebras, up to Brauer equivalence.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// The algebra tensored with a field that contains its centre.
CyclotomicAlgebra extend_scalars(const CyclotomicAlgebra& algebra, const AbelianField& larger);

// A Brauer equivalent algebra whose n is the least common multiple of the old n and `multiple`.
CyclotomicAlgebra inflate(const CyclotomicAlgebra& algebra, Int multiple);

// An algebra of q-power index over the subfield, whose class over the centre is the q-part of the
// given one. The subfield must contain zeta_q, and the centre must have degree prime to q over it.
CyclotomicAlgebra primary_part_over(const CyclotomicAlgebra& algebra, const AbelianField& subfield,
                                    Int q);

// The tensor product of algebras with the given centre.
CyclotomicAlgebra tensor_product(const AbelianField& centre,
                                 const std::vector<CyclotomicAlgebra>& factors);

}  // namespace schur
