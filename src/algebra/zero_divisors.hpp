// Zero divisors in an order of a simple algebra over Q. Each that is returned has been checked.
#pragma once

#include <optional>

#include "algebra/order.hpp"

namespace schur {

// From the polynomials of some members of the basis, and of their sums and products. That serves
// most algebras that are given in a natural basis. `central` generates the centre.
std::optional<IntegerMatrix> evident_zero_divisor(const Order& order, const IntegerMatrix& central);

// A short vector in some norm of real_splitting.hpp. The norms are taken along a random walk, which
// meets a zero divisor in the end if there is one, and soonest in a maximal order. For a centre of
// discriminant D and the degree n, that takes about D^((n - 1) / 2) steps, over a constant that
// grows quickly with the dimension. Nothing, if it takes more than so many multiplications.
// The result is a reduced basis of the order, whose first member is the zero divisor.
std::optional<IntegerMatrix> basis_with_zero_divisor(const Order& order, double most_work);

}  // namespace schur
