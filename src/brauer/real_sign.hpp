// The sign of a real cyclotomic integer, by evaluation at a precision that rises until it is
// certain.
#pragma once

#include "field/cyclotomic.hpp"

namespace schur {

// With zeta_n = exp(2 pi i / n). The number must be real, and not zero.
bool is_negative(const Cyclotomic& number);

}  // namespace schur
