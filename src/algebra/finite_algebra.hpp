// The simple components of an algebra over a finite field. All are split (Wedderburn), so the
// composition factors of the regular module tell all.
#pragma once

#include <optional>
#include <vector>

#include "module/operator.hpp"

namespace schur {

// Matrices of some degree over a field.
struct FinitePart {
  Index degree;
  Index centre_degree;  // Over the prime field.
  std::optional<ModularMatrix> one;
};

// The regular module is over the prime field. Its first generators generate the algebra, and have a
// row each in `elements`. Any others are scalars. Throws HasRadical.
std::vector<FinitePart> finite_parts(const Operators& regular, const ModularMatrix& elements,
                                     bool wants_ones);

}  // namespace schur
