#include "group/class_table.hpp"

#include <algorithm>
#include <concepts>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

template <class Entry, std::invocable<const Classes&, Index> Read>
std::vector<Entry> for_each_class(const Classes& classes, Read read) {
  std::vector<Entry> entries;
  entries.reserve(classes.count());
  for (Index c = 0; c < classes.count(); ++c) entries.emplace_back((classes.*read)(c));
  return entries;
}

}  // namespace

ClassTable::ClassTable(const Classes& classes)
    : ClassTable(
          for_each_class<BigInt>(classes, &Classes::centraliser_order),
          for_each_class<Int>(classes, &Classes::element_order), [&](Index c, Int exponent) {
            return classes.class_of(classes.group().power(classes.representative(c), exponent));
          }) {}

ClassTable::ClassTable(BigIntegers centraliser_orders, Integers element_orders,
                       const std::function<Index(Index, Int)>& class_of_power)
    : centraliser_orders_(std::move(centraliser_orders)),
      element_orders_(std::move(element_orders)),
      leaders_(count(), count()),
      units_(count()),
      powers_(count()) {
  std::vector<Index> by_order(count());
  std::iota(by_order.begin(), by_order.end(), 0);
  std::ranges::stable_sort(by_order, {}, [&](Index c) { return element_order(c); });
  for (const Index c : by_order) {
    if (leaders_[c] < count()) continue;
    poll_interrupt();
    const Int order = element_order(c);
    const Int cofactor = order / std::gcd(order, exponent_);
    require(exponent_ <= limits::exponent / cofactor,
            "the exponent of the group is past the limit of ", limits::exponent);
    exponent_ *= cofactor;
    rational_classes_.push_back(c);
    powers_[c].assign(order, no_element);
    for (const Int p : prime_divisors(order)) {
      const Index below = class_of_power(c, p);
      for (Int j = 0; j < order; j += p) powers_[c][j] = static_cast<Element>(power(below, j / p));
    }
    find_conjugates(c, class_of_power);
  }
}

// Each question finds a new class, or at least doubles the group of units known to fix the leader.
void ClassTable::find_conjugates(Index c, const std::function<Index(Index, Int)>& class_of_power) {
  const Int order = element_order(c);
  Elements& powers = powers_[c];
  Integers fixing{1 % order};
  std::vector<Index> members;
  const auto label = [&](Index member) {
    for (const Int unit : fixing)
      powers[mul_mod(units_[member], unit, order)] = static_cast<Element>(member);
  };
  for (Int unit = 0; unit < order; ++unit) {
    if (powers[unit] != no_element) continue;
    poll_interrupt();
    const Index found = members.empty() ? c : class_of_power(c, unit);
    if (leaders_[found] == count()) {
      leaders_[found] = c;
      units_[found] = unit;
      members.push_back(found);
      label(found);
      continue;
    }
    require(leaders_[found] == c, "the classes do not fit their powers");
    fixing.push_back(mul_mod(unit, inverse_mod(units_[found], order), order));
    fixing = UnitSubgroup(order, fixing).elements();
    for (const Index member : members) label(member);
  }
}

std::vector<Index> ClassTable::power_map(Int exponent) const {
  std::vector<Index> images(count());
  for (Index c = 0; c < count(); ++c) images[c] = power(c, exponent);
  return images;
}

Integers ClassTable::fixing_units(Index c) const {
  Integers units;
  for (Int j = 0; j < element_order(c); ++j) {
    if (powers_[leaders_[c]][j] == leaders_[c]) units.push_back(j);
  }
  return units;
}

std::vector<Index> ClassTable::fusion(const ClassTable& larger,
                                      const std::function<Index(Index)>& identify) const {
  std::vector<Index> images(count(), larger.count());
  for (Index i = rational_classes_.size(); i-- > 0;) {
    const Index c = rational_classes_[i];
    if (images[c] < larger.count()) continue;
    poll_interrupt();
    const Index image = identify(c);
    for (Int j = 0; j < element_order(c); ++j) images[power(c, j)] = larger.power(image, j);
  }
  return images;
}

}  // namespace schur
