// The centre of a semisimple algebra, and its primitive idempotents.
#pragma once

#include <optional>

#include "algebra/order.hpp"
#include "arith/polynomials.hpp"

namespace schur {

// With its regular trace.
PlacedOrder centre_of(const Order& order);

// An element that generates a commutative semisimple algebra.
struct Generator {
  IntegerMatrix powers;  // A basis of the algebra, from 1 on.
  IntegerPolynomial polynomial;
  IntegerMatrix element;
};

// The preferred element, or else a member of the basis, if it will do.
Generator generator_of(const Order& commutative,
                       const std::optional<IntegerMatrix>& preferred = {});

// A row for each field in the algebra.
Matrix primitive_idempotents(const Order& commutative);

}  // namespace schur
