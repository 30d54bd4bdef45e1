// The head of a character table: the classes of any kind of group, with all their power maps.
#pragma once

#include <functional>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "arith/modular.hpp"
#include "arith/unit_subgroup.hpp"
#include "group/classes.hpp"

namespace schur {

class ClassTable {
 public:
  // The first class is that of the identity. `class_of_power` is asked about once for each class.
  ClassTable(BigIntegers centraliser_orders, Integers element_orders,
             const std::function<Index(Index, Int)>& class_of_power);
  explicit ClassTable(const Classes& classes);

  Index count() const { return element_orders_.size(); }
  const BigInt& group_order() const { return centraliser_orders_[0]; }
  const BigInt& centraliser_order(Index c) const { return centraliser_orders_[c]; }
  Int element_order(Index c) const { return element_orders_[c]; }
  Int exponent() const { return exponent_; }

  Index power(Index c, Int exponent) const {
    return powers_[leaders_[c]][mul_mod(units_[c], exponent, element_order(c))];
  }
  std::vector<Index> power_map(Int exponent) const;

  // The first class of each rational class leads it. The others are powers of it, by a unit.
  const std::vector<Index>& rational_classes() const { return rational_classes_; }
  Index leader(Index c) const { return leaders_[c]; }
  Int unit(Index c) const { return units_[c]; }

  // N(<x>)/C(x), as it acts on x.
  UnitSubgroup automiser(Index c) const { return {element_order(c), fixing_units(c)}; }
  Integers fixing_units(Index c) const;

  // The class of each one in a larger group. `identify` is asked only about maximal cyclic groups.
  std::vector<Index> fusion(const ClassTable& larger,
                            const std::function<Index(Index)>& identify) const;

 private:
  void find_conjugates(Index c, const std::function<Index(Index, Int)>& class_of_power);

  BigIntegers centraliser_orders_;
  Integers element_orders_;
  Int exponent_ = 1;
  std::vector<Index> rational_classes_;  // By rising order.
  std::vector<Index> leaders_;
  Integers units_;
  std::vector<Elements> powers_;  // For each leader, the classes of all its powers.
};

}  // namespace schur
