#include "group/classes.hpp"

#include <numeric>

#include "arith/interrupt.hpp"
#include "arith/primes.hpp"

namespace schur {

Classes::Classes(const Group& group)
    : group_(&group),
      class_of_(group.order(), no_element),
      conjugators_(group.order()),
      starts_{0} {
  const auto group_order = static_cast<Int>(group.order());
  const Integers primes = prime_divisors(group_order);
  members_.reserve(group.order());
  for (Element x = 0; x < group.order(); ++x) {
    if (class_of_[x] != no_element) continue;
    poll_interrupt();
    class_of_[x] = static_cast<Element>(count());
    members_.push_back(x);
    for (Index i = starts_.back(); i < members_.size(); ++i) {
      if (i % 4096 == 0) poll_interrupt();
      for (const Element generator : group.generators()) {
        const Element conjugate = group.conjugate(members_[i], generator);
        if (class_of_[conjugate] != no_element) continue;
        class_of_[conjugate] = class_of_[x];
        conjugators_[conjugate] = group.product(conjugators_[members_[i]], generator);
        members_.push_back(conjugate);
      }
    }
    starts_.push_back(members_.size());

    Int order = centraliser_order(count());
    for (const Int p : primes) {
      while (order % p == 0 && group.power(x, order / p) == 0) order /= p;
    }
    element_orders_.push_back(order);
    exponent_ = std::lcm(exponent_, order);
  }
}

std::vector<Index> Classes::power_map(Int exponent) const {
  std::vector<Index> images(count());
  for (Index c = 0; c < count(); ++c) {
    images[c] = class_of(group_->power(representative(c), exponent % element_order(c)));
  }
  return images;
}

UnitOrbits Classes::power_orbits(const UnitSubgroup& units) const {
  const Integers generators = units.generators();
  std::vector<std::vector<Index>> maps;
  for (const Int unit : generators) maps.push_back(power_map(unit));
  UnitOrbits orbits(count());
  for (Index first = 0; first < count(); ++first) {
    if (!orbits.start(first)) continue;
    orbits.close(exponent_, generators, [&](Index c, Index i) { return maps[i][c]; });
  }
  return orbits;
}

// Schreier's lemma.
Closure Classes::centraliser(Element x) const {
  Closure centraliser(*group_);
  for (const Element y : members(class_of(x))) {
    if (std::ssize(centraliser.subgroup().elements) == centraliser_order(class_of(x))) break;
    poll_interrupt();
    for (const Element generator : group_->generators()) {
      centraliser.add(group_->product(group_->product(conjugator(x, y), generator),
                                      conjugator(group_->conjugate(y, generator), x)));
    }
  }
  return centraliser;
}

Closure Classes::normaliser(Element x) const {
  Closure normaliser = centraliser(x);
  for (const Element power : group_->powers(x)) {
    if (class_of(power) == class_of(x)) normaliser.add(conjugator(x, power));
  }
  return normaliser;
}

}  // namespace schur
