// The centre of a split semisimple group algebra over a prime field.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "group/classes.hpp"

namespace schur {

// The primitive central idempotents that add up to a given one, each by its coefficients on the
// classes. The prime must exceed the number of classes.
std::vector<Integers> primitive_idempotents(const Classes& classes, const PrimeField& field,
                                            Integers idempotent);

}  // namespace schur
