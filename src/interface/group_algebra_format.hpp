// Elements of group algebras as plain data. The host marks all elements of the group, in its own
// order, and an element of the algebra is rec(values, entries): the distinct coefficients, each as
// a polynomial, and the position among them of the coefficient of each marked element.
#pragma once

#include "idempotent/group_algebra.hpp"
#include "interface/group_format.hpp"
#include "interface/value.hpp"

namespace schur {

// Throws InputError unless each element is marked once.
MarkedGroup read_listed_group(const Value& value);

BigIntegers read_polynomial(const Value& value);
Value write_polynomials(const std::vector<BigIntegers>& polynomials);

CoefficientTable read_coefficients(const Value& value, const MarkedGroup& group);
Value write_coefficients(const CoefficientTable& table, const MarkedGroup& group);

}  // namespace schur
