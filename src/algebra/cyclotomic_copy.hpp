// Recognises an abelian number field that is given by an order, and embeds it in the cyclotomics.
#pragma once

#include <optional>

#include "algebra/centre.hpp"
#include "field/abelian_field.hpp"
#include "field/cyclotomic.hpp"

namespace schur {

// The image of the generator is `multiple` divided by the conductor, which is its level.
struct CyclotomicCopy {
  AbelianField field;
  Cyclotomic multiple;
};

// Nothing, if the field is not abelian, or has a conductor past the limit for numbers. The list
// holds the primes up to that limit which ramify.
std::optional<CyclotomicCopy> cyclotomic_copy(const Order& field, const Generator& theta,
                                              const BigIntegers& ramified);

}  // namespace schur
