// Linear algebra modulo a number that is not factored.
#pragma once

#include <functional>

#include "linear/integer_matrix.hpp"

namespace schur {

// Works modulo a number as if it were prime. If a factor comes to light, it starts again with the
// parts. The result lists the parts that stayed whole.
BigIntegers as_if_prime(const BigInt& number, const std::function<void(const BigInt&)>& work);

// The absolute value of the determinant. It costs the cube of the size, if the inverse is small.
BigInt volume(IntegerMatrix matrix);

}  // namespace schur
