// Products in a group algebra whose coefficients are integer polynomials in one number theta. Only
// the caller knows what theta is: a root of unity, or a generator of a finite field.
#pragma once

#include <map>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "group/classes.hpp"

namespace schur {

// A function on the elements or the classes of a group. Most take few values, so each stands once,
// as its coefficients at 1, theta, theta^2, ...
struct CoefficientTable {
  std::vector<BigIntegers> values;
  std::vector<Index> entries;
};

// Numbers the distinct values that it is given.
class ValuePool {
 public:
  Index position(BigIntegers value);
  std::vector<BigIntegers> release();

 private:
  std::map<BigIntegers, Index> positions_;
};

// Modulo theta^period - 1. Central factors are multiplied at one element of each class.
CoefficientTable group_algebra_product(const Classes& classes, const CoefficientTable& left,
                                       const CoefficientTable& right, Index period);

}  // namespace schur
