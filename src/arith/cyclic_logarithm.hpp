// Discrete logarithms in a cyclic group of residues.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/primes.hpp"

namespace schur {

class CyclicLogarithm {
 public:
  CyclicLogarithm(Int generator, Int order, Int modulus);

  // For a power of the generator, given in [0, modulus).
  Int operator()(Int power) const;

 private:
  Int pohlig_hellman(Int power) const;

  Int generator_;
  Int order_;
  Int modulus_;
  std::vector<PrimePower> order_factors_;
  std::vector<std::int16_t> table_;  // For a small modulus only.
};

}  // namespace schur
