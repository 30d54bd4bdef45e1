// Simplifies the presentation of a cyclotomic algebra by rescaling: multiplying its generators u_i,
// the symbols, by roots of unity. That changes the factor set by a coboundary, and keeps the
// algebra.
#pragma once

#include <optional>
#include <vector>

#include "arith/integer.hpp"
#include "arith/unit_subgroup.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

// Rescales so that the symbols that act as `removed` generate a split tensor factor, and returns
// the relations of those that act as `kept`, as powers of zeta_divisor. Returns nothing if no
// rescaling does that, and else takes the one with the least exponents.
//
// The two lists together must generate the Galois group. `removed` must be independent, and `kept`
// independent modulo `removed`.
std::optional<Presentation> split_off(const Presentation& presentation,
                                      const std::vector<CyclicFactor>& removed,
                                      const std::vector<CyclicFactor>& kept, Int divisor);

// A Brauer equivalent algebra whose n is the given divisor of the old n, if rescaling gives one.
std::optional<CyclotomicAlgebra> deflate(const CyclotomicAlgebra& algebra, Int divisor);

// Applies `deflate` until n cannot be made smaller.
CyclotomicAlgebra simplify(const CyclotomicAlgebra& algebra);

}  // namespace schur
