// Multiplying the symbols by roots of unity changes the relations, and keeps the algebra.
#pragma once

#include <optional>
#include <vector>

#include "arith/integer.hpp"
#include "arith/unit_subgroup.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

// The relations for symbols that act as `kept`, once those that act as `removed` are rescaled to
// span a split tensor factor. The two lists together generate the Galois group; `removed` is
// independent, and `kept` is so modulo it. The result is over zeta_divisor. There is none if no
// rescaling gives that; of the others, it is the one with the least exponents.
std::optional<Presentation> split_off(const Presentation& presentation,
                                      const std::vector<CyclicFactor>& removed,
                                      const std::vector<CyclicFactor>& kept, Int divisor);

// An equivalent algebra over zeta_divisor, if rescaling gives one.
std::optional<CyclotomicAlgebra> deflate(const CyclotomicAlgebra& algebra, Int divisor);

// Deflated until no smaller root of unity will do.
CyclotomicAlgebra simplify(const CyclotomicAlgebra& algebra);

}  // namespace schur
