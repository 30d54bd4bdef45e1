// Subgroups of (Z/N)^*, and so of the Galois group of Q(zeta_N). Each is held by the logarithms of
// generators, and not as a list of its members, so it can be very large.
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

  bool contains(Int unit) const { return logarithms_.contains(units_->log(unit)); }
  bool contains_all(const Integers& units) const;
  bool operator==(const UnitSubgroup& other) const;

  Integers generators() const;

  // Independent generators, as few as possible, each order dividing the one before.
  std::vector<CyclicFactor> basis() const;

  // All members, in rising order.
  Integers elements() const;

  // One unit from each coset of a subgroup, the identity first.
  Integers transversal(const UnitSubgroup& subgroup) const;

  // A member of the unit's coset modulo this subgroup, which depends only on the coset.
  Int coset_representative(Int unit) const;

  // The order of the unit modulo this subgroup.
  Int order_modulo(Int unit) const { return logarithms_.order_modulo(units_->log(unit)); }

  // The subgroup that this one and the further units generate.
  UnitSubgroup with(const Integers& more_generators) const;
  UnitSubgroup intersection(const UnitSubgroup& other) const;
  UnitSubgroup sylow(Int p) const;

  // The image modulo a divisor of the modulus, and the full preimage modulo a multiple of it.
  UnitSubgroup image(Int divisor) const { return {divisor, generators()}; }
  UnitSubgroup preimage(Int multiple) const;

  // A member that reduces to the given unit modulo a divisor of the modulus, if there is one.
  std::optional<Int> lift(Int unit, Int divisor) const;

 private:
  std::shared_ptr<const UnitGroup> units_;
  AbelianSubgroup logarithms_;
};

Int multiplicative_order(Int unit, Int modulus);

// Writes units as products of powers of given ones.
class UnitLogarithm {
 public:
  // The order given with a generator may be any multiple of its true order.
  UnitLogarithm(Int modulus, const std::vector<CyclicFactor>& generators);

  // One exponent for each generator, or nothing if the unit is no such product.
  std::optional<Integers> operator()(Int unit) const { return map_.preimage(units_->log(unit)); }

 private:
  std::shared_ptr<const UnitGroup> units_;
  AbelianHomomorphism map_;
};

}  // namespace schur
