#include "arith/limits.hpp"
#include "idempotent/group_algebra.hpp"
#include "interface/functions.hpp"
#include "interface/group_algebra_format.hpp"

namespace schur {
namespace {

// (G, pairs of elements of its algebra, a period of the powers of theta)
Value group_algebra_products(const List& arguments) {
  const MarkedGroup group = read_listed_group(arguments[0]);
  const Classes classes(group.group);
  const Index period = arguments[2].integer("the period", 1, limits::value_conductor);
  return list_of(arguments[1].list("the pairs"), [&](const Value& pair) {
    const List& factors = pair.list("a pair", 2);
    const CoefficientTable left = read_coefficients(factors[0], group);
    const CoefficientTable right = read_coefficients(factors[1], group);
    return write_coefficients(group_algebra_product(classes, left, right, period), group);
  });
}

}  // namespace

Functions idempotent_functions() { return {{"GroupAlgebraProducts", 3, group_algebra_products}}; }

}  // namespace schur
