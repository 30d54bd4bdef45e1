// The head of a character table: the conjugacy classes of any kind of group, numbered from 0, with
// their centraliser orders, element orders and all power maps.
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
  // The first class is that of the identity. class_of_power(c, j) is the class of the j-th powers
  // of the class c. It may be costly, and is called only a few times for each class.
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

  // A rational class holds the generators of conjugate cyclic subgroups. Each is known by its first
  // class, the leader. The class c is the power unit(c) of leader(c).
  const std::vector<Index>& rational_classes() const { return rational_classes_; }
  Index leader(Index c) const { return leaders_[c]; }
  Int unit(Index c) const { return units_[c]; }

  // N(<x>)/C(x) for x in the class: the units j for which x^j is conjugate to x. Then as a list.
  UnitSubgroup automiser(Index c) const { return {element_order(c), fixing_units(c)}; }
  Integers fixing_units(Index c) const;

  // For each class, the class of a larger group that contains it. `identify` answers that for one
  // class, and is asked only about generators of maximal cyclic subgroups.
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
