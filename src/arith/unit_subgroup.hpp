// Subgroups of (Z/N)^*, held as lattices of logarithms so that the cost follows log N.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "arith/abelian_subgroup.hpp"
#include "arith/integer.hpp"
#include "arith/unit_group.hpp"

namespace schur {

struct CyclicFactor {
  Int generator;
  Int order;
};

class UnitSubgroup {
 public:
  UnitSubgroup(Int modulus, const Integers& generators);

  // The units that are 1 modulo a divisor of the modulus.
  static UnitSubgroup congruent_to_one(Int modulus, Int divisor);
  static UnitSubgroup all(Int modulus) { return congruent_to_one(modulus, 1); }

  const UnitGroup& units() const { return *units_; }
  Int modulus() const { return units_->modulus(); }
  Int order() const;
  Int index() const;

  bool contains(Int unit) const { return lattice_.contains(units_->log(unit)); }
  bool contains_all(const Integers& units) const;
  bool operator==(const UnitSubgroup& other) const;

  Integers generators() const;

  // Independent generators, as few as possible, each order dividing the one before.
  std::vector<CyclicFactor> basis() const;

  // In rising order.
  Integers elements() const;

  // One unit from each coset of a subgroup, the identity first.
  Integers transversal(const UnitSubgroup& subgroup) const;

  // The same unit for all members of a coset.
  Int coset_representative(Int unit) const;

  // The order of a unit's coset.
  Int order_modulo(Int unit) const { return lattice_.order_modulo(units_->log(unit)); }

  UnitSubgroup with(const Integers& more_generators) const;
  UnitSubgroup intersection(const UnitSubgroup& other) const;
  UnitSubgroup sylow(Int p) const;

  // Under reduction modulo a divisor of the modulus, and from a multiple of it.
  UnitSubgroup image(Int divisor) const { return {divisor, generators()}; }
  UnitSubgroup preimage(Int multiple) const;

  // A member that reduces to the given unit modulo a divisor of the modulus, if there is one.
  std::optional<Int> lift(Int unit, Int divisor) const;

 private:
  std::shared_ptr<const UnitGroup> units_;
  AbelianSubgroup lattice_;
};

Int multiplicative_order(Int unit, Int modulus);

// Writes units as products of powers of given ones.
class UnitLogarithm {
 public:
  // Each order may be any multiple of its generator's.
  UnitLogarithm(Int modulus, const std::vector<CyclicFactor>& generators);

  std::optional<Integers> operator()(Int unit) const { return map_.preimage(units_->log(unit)); }

 private:
  std::shared_ptr<const UnitGroup> units_;
  AbelianHomomorphism map_;
};

}  // namespace schur
