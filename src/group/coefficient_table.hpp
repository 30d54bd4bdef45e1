// A function on the elements or the classes of a group, whose values are integer polynomials in one
// number theta.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "arith/big_integer.hpp"

namespace schur {

// Most take few values, so each stands once, as its coefficients at 1, theta, theta^2, ...
struct CoefficientTable {
  std::vector<BigIntegers> values;
  std::vector<Index> entries;
};

// Numbers the distinct values that it is given.
class ValuePool {
 public:
  Index position(BigIntegers value) {
    return positions_.try_emplace(std::move(value), positions_.size()).first->second;
  }

  std::vector<BigIntegers> release() {
    std::vector<BigIntegers> values(positions_.size());
    while (!positions_.empty()) {
      auto node = positions_.extract(positions_.begin());
      values[node.mapped()] = std::move(node.key());
    }
    return values;
  }

 private:
  std::map<BigIntegers, Index> positions_;
};

}  // namespace schur
