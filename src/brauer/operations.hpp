// Operations on cyclotomic algebras, up to Brauer equivalence.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// The algebra tensored with a field that contains its centre.
CyclotomicAlgebra extend_scalars(const CyclotomicAlgebra& algebra, const AbelianField& larger);

// The same class over a multiple of the algebra's n.
CyclotomicAlgebra inflate(const CyclotomicAlgebra& algebra, Int multiple);

// An algebra of q-power index over a subfield of the centre that contains zeta_q and has degree
// prime to q, whose scalars extend to the q-part of the given algebra.
CyclotomicAlgebra primary_part_over(const CyclotomicAlgebra& algebra, const AbelianField& subfield,
                                    Int q);

// The tensor product of algebras with the given centre.
CyclotomicAlgebra tensor_product(const AbelianField& centre,
                                 const std::vector<CyclotomicAlgebra>& factors);

}  // namespace schur
