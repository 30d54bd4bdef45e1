// A basis of an order with small structure constants, however skew the given one is.
#pragma once

#include "algebra/order.hpp"

namespace schur {

// PlacedOrder::reduce_basis costs less, but may stall. This keeps a basis that is good already.
IntegerMatrix balanced_basis(const Order& order);

}  // namespace schur
