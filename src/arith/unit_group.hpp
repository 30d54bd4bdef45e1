// The group (Z/N)^* as a product of cyclic groups.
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
  static std::shared_ptr<const UnitGroup> modulo(Int modulus);

  explicit UnitGroup(Int modulus);

  Int modulus() const { return modulus_; }
  const std::vector<PrimePower>& factorisation() const { return factorisation_; }

  // Those of the cyclic factors.
  const Integers& orders() const { return orders_; }
  Int exponent() const { return exponent_; }

  Integers log(Int unit) const;
  Int exp(std::span<const Int> logarithm) const;

  // Generators of the units that are 1 modulo a divisor of N.
  Integers congruence_generators(Int divisor) const;

 private:
  struct Factor {
    PrimePower level;
    Int generator;  // Is 1 modulo the other prime powers.
    CyclicLogarithm logarithm;
  };

  void add_factor(const PrimePower& level, Int generator, Int order, Int log_modulus);

  Int modulus_;
  Int exponent_ = 1;
  std::vector<PrimePower> factorisation_;
  std::vector<Factor> factors_;
  Integers orders_;
};

}  // namespace schur
