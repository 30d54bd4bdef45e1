#include "group/permutation_classes.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/primes.hpp"

namespace schur {

PermutationClasses::PermutationClasses(std::vector<Permutation> generators, Points base,
                                       std::vector<Permutation> representatives,
                                       BigIntegers centraliser_orders, ConjugacyTest test)
    : base_(std::move(base)), test_(std::move(test)), samples_(base_.size()) {
  require(!representatives.empty() && !generators.empty(), "a group needs generators and classes");
  const Index points = representatives.front().size();
  for (const Permutation& generator : generators) check_permutation(generator, points);
  for (const std::uint32_t point : base_)
    require(point < points, "the base must lie within the degree");
  require(representatives.front() == identity_permutation(points), "the identity must come first");
  orbits_ = orbit_names(generators, points);

  const BigInt order = centraliser_orders.front();
  BigInt elements = 0;
  for (Index c = 0; c < representatives.size(); ++c) {
    check_permutation(representatives[c], points);
    require(centraliser_orders[c] > 0 && order % centraliser_orders[c] == 0,
            "the order of a centraliser must divide that of the group");
    elements += order / centraliser_orders[c];
    by_cycle_type_[cycle_type(representatives[c])].push_back(c);
    const Int own_order = order_of(representatives[c]);
    classes_.push_back(
        {std::move(representatives[c]), std::move(centraliser_orders[c]), own_order});
  }
  require(elements == order, "the sizes of the classes must add up to the order of the group");

  random_.emplace(generators);
  while (conjugators_.size() <
         std::clamp<Index>(crossovers::stored_points / 4 / (points + 1), 4, 256)) {
    const Permutation& x = random_->next();
    Points preimages = base_;
    multiply(preimages, power(x, -1));
    conjugators_.push_back({x, std::move(preimages)});
  }
}

PermutationClasses::CycleType PermutationClasses::cycle_type(const Permutation& x) const {
  CycleType type;
  for_each_cycle(x, [&](std::uint32_t point, Int length) { ++type[{orbits_[point], length}]; });
  return type;
}

// Only one conjugate in many is computed whole. The others cost two lookups for each base point.
template <std::predicate<const Points&> Visit>
bool PermutationClasses::walk(const Permutation& x, Index steps, Visit visit) {
  Points images(base_.size());
  for (Index step = 0; step < steps; step += conjugators_.size()) {
    poll_interrupt();
    const Permutation moved = conjugate(x, random_->next());
    for (const auto& [conjugator, preimages] : conjugators_) {
      for (Index j = 0; j < images.size(); ++j) images[j] = conjugator[moved[preimages[j]]];
      if (visit(images)) return true;
    }
  }
  return false;
}

void PermutationClasses::sample(Index c, Index wanted) {
  Class& own = classes_[c];
  if (own.samples >= wanted || samples_.count() * base_.size() > crossovers::stored_points) return;
  // Enough for a walk of a quarter of the length.
  const BigInt size = classes_[0].centraliser_order / own.centraliser_order;
  if (BigInt(own.samples) * own.samples > 16 * size) return;
  walk(own.representative, wanted - own.samples, [&](const Points& images) {
    if (samples_.insert(images) == sample_classes_.size()) {
      sample_classes_.push_back(static_cast<Element>(c));
    }
    return false;
  });
  own.samples = wanted;
}

Index PermutationClasses::class_of(const Permutation& x) {
  const auto entry = by_cycle_type_.find(cycle_type(x));
  require(entry != by_cycle_type_.end(), "an element lies in none of the classes");
  std::vector<Index> candidates = entry->second;
  const Int order = classes_[candidates.front()].order;
  for (const Int p : prime_divisors(order)) {
    if (candidates.size() == 1 || p == order) break;
    const Index first = power_class(candidates.front(), p);
    if (std::ranges::all_of(candidates, [&](Index c) { return power_class(c, p) == first; }))
      continue;
    const Index own = class_of(power(x, p));
    std::erase_if(candidates, [&](Index c) { return power_class(c, p) != own; });
    require(!candidates.empty(), "an element lies in none of the classes");
  }
  return candidates.size() == 1 ? candidates.front() : meet(x, candidates);
}

Index PermutationClasses::power_class(Index c, Int p) {
  std::map<Int, Index>& powers = classes_[c].powers;
  if (!powers.contains(p)) powers.emplace(p, class_of(power(representative(c), p)));
  return powers.at(p);
}

Index PermutationClasses::meet(const Permutation& x, const std::vector<Index>& candidates) {
  const auto is_within_reach = [&](Index c) {
    return classes_[0].centraliser_order <=
           classes_[c].centraliser_order *
               (crossovers::random_conjugates * crossovers::random_conjugates);
  };
  if (!std::ranges::any_of(candidates, is_within_reach)) return test_(x, candidates);
  Element found = no_element;
  const auto meets = [&](const Points& images) {
    return (found = samples_.find(images)) != no_element;
  };
  for (Index steps = conjugators_.size(); steps <= crossovers::random_conjugates; steps *= 2) {
    for (const Index c : candidates) sample(c, 2 * steps);
    if (walk(x, steps, meets)) return sample_classes_[found];
  }
  return test_(x, candidates);
}

ClassTable PermutationClasses::table() {
  BigIntegers centraliser_orders;
  Integers orders;
  for (const Class& own : classes_) {
    centraliser_orders.push_back(own.centraliser_order);
    orders.push_back(own.order);
  }
  return {std::move(centraliser_orders), std::move(orders), [&](Index c, Int exponent) {
            report_progress("power maps of classes found", static_cast<Int>(c),
                            std::ssize(classes_));
            if (classes_[c].order % exponent == 0) return power_class(c, exponent);
            return class_of(power(representative(c), exponent));
          }};
}

std::vector<Integers> PermutationClasses::permutation_characters() const {
  std::map<std::uint32_t, Integers> by_orbit;
  for (const auto& [type, members] : by_cycle_type_) {
    for (const auto& [cycles, count] : type) {
      if (cycles.second != 1) continue;
      Integers& values = by_orbit.try_emplace(cycles.first, classes_.size()).first->second;
      for (const Index c : members) values[c] = count;
    }
  }
  std::vector<Integers> characters;
  for (auto& [orbit, values] : by_orbit) {
    if (values[0] > 1) characters.push_back(std::move(values));
  }
  return characters;
}

}  // namespace schur
