// The group (Z/N)^* as a product of cyclic groups: one for each odd prime power in N, and <-1> and
// <5> for the power of 2.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "arith/cyclic_logarithm.hpp"
#include "arith/integer.hpp"
#include "arith/primes.hpp"

namespace schur {

class UnitGroup {
 public:
  // The group for that modulus, from a cache.
  static std::shared_ptr<const UnitGroup> modulo(Int modulus);

  explicit UnitGroup(Int modulus);

  Int modulus() const { return modulus_; }
  const std::vector<PrimePower>& factorisation() const { return factorisation_; }

  // The orders of the cyclic factors.
  const Integers& orders() const { return orders_; }
  Int exponent() const { return exponent_; }

  // The logarithm of a unit is the vector of its exponents in those factors; `exp` is the inverse.
  Integers log(Int unit) const;
  Int exp(std::span<const Int> logarithm) const;

  // Generators of the units that are 1 modulo a divisor of N.
  Integers congruence_generators(Int divisor) const;

 private:
  struct Factor {
    PrimePower part;
    Int generator;  // It is 1 modulo the other prime powers in N.
    CyclicLogarithm logarithm;
  };

  void add_factor(const PrimePower& part, Int generator, Int order, Int log_modulus);

  Int modulus_;
  Int exponent_ = 1;
  std::vector<PrimePower> factorisation_;
  std::vector<Factor> factors_;
  Integers orders_;
};

}  // namespace schur
