// Discrete logarithms in a cyclic subgroup of (Z/modulus)^*: from a table for a small modulus, and
// else by Pohlig-Hellman (Menezes et al., Handbook of Applied Cryptography, section 3.6).
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/primes.hpp"

namespace schur {

class CyclicLogarithm {
 public:
  CyclicLogarithm(Int generator, Int order, Int modulus);

  // The j in [0, order) with generator^j = power. It must exist, and `power` must lie in
  // [0, modulus).
  Int operator()(Int power) const;

 private:
  Int pohlig_hellman(Int power) const;

  Int generator_;
  Int order_;
  Int modulus_;
  std::vector<PrimePower> order_factors_;
  std::vector<std::int16_t> table_;  // The logarithm of each power, for a small modulus only.
};

}  // namespace schur
