// Recognises an abelian number field that is given by an order, and embeds it in the cyclotomics.
#pragma once

#include <optional>

#include "algebra/centre.hpp"
#include "field/abelian_field.hpp"
#include "field/cyclotomic.hpp"

namespace schur {

// The embedding takes the generator theta to `multiple` / n, where n is the conductor of `field`.
struct CyclotomicCopy {
  AbelianField field;
  Cyclotomic multiple;
};

// Nothing, if the field is not abelian, or has a larger conductor. `ramified`
// holds the primes up to limits::value_conductor which ramify in the field.
std::optional<CyclotomicCopy> cyclotomic_copy(const Order& field, const Generator& theta,
                                              const BigIntegers& ramified, Int most_conductor);

}  // namespace schur
