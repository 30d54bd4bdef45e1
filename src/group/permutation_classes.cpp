#include "group/permutation_classes.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

constexpr const char* in_no_class = "an element lies in none of the classes";

// The mean order of a centraliser is the number of classes. So if that is within its limit, this
// many random elements all have a centraliser of four times the limit once in 16 million tries.
constexpr Int samples_for_refusal = 12;

// An element of a cycle type that has shown nothing new for long is searched this rarely.
constexpr Index longest_pause = 64;

// A smaller group has too few searches to pay for orbitals.
constexpr Int least_order_for_invariant = Int{1} << 22;

std::vector<Permutation> with_identity(std::vector<Permutation> generators, Index degree) {
  if (generators.empty()) generators.push_back(identity_permutation(degree));
  return generators;
}

void require_few_classes(bool are_few, Index limit) {
  require(are_few, "the number of conjugacy classes is past the limit of ", limit);
}

}  // namespace

PermutationClasses::PermutationClasses(const StabiliserChain& group,
                                       const std::vector<Permutation>& known, Index most_classes)
    : base_(group.base()),
      orbits_(orbit_names(group.generators(), group.degree())),
      order_(group.order()),
      missing_(order_ - 1),
      most_classes_(most_classes),
      random_(with_identity(group.generators(), group.degree())) {
  if (order_ > least_order_for_invariant) invariant_.emplace(group);
  families_.push_back(
      {identity_permutation(degree()), 1, {{group.generators(), order_}, {}, {}}, {0}});
  classes_.push_back({0, 0});
  by_cycle_type_[cycle_type(families_[0].x)].push_back(0);
  for (Int sample = 1; known.empty() && order_ > 4 * most_classes; ++sample) {
    const Permutation x = random_.next();
    if (ConjugacySearch(x, random_, order_).centraliser().order <= 4 * most_classes) break;
    require_few_classes(sample < samples_for_refusal, most_classes);
  }
  for (const Permutation& x : known) {
    if (missing_ > 0) class_of(x);
  }
  find_the_rest();
}

void PermutationClasses::find_the_rest() {
  struct Record {
    Index met = 0;
    Index misses = 0;
  };
  std::map<std::uint64_t, Record> records;
  std::vector<RandomPermutations> centralisers;
  Index idle = 0;
  for (Index turn = 0; missing_ > 0; ++turn, ++idle) {
    require(idle < 32768 * (count() + 16), "the classes do not add up to the order of the group");
    poll_interrupt();
    // The turns go to all classes, to the latest ones, and to the identity, whose centraliser may
    // be the only known one that meets a class.
    const Index reach = turn % 3 == 0 ? families_.size() : std::min<Index>(families_.size(), 3);
    const Index source = turn % 3 == 2 ? 0 : families_.size() - 1 - turn / 3 % reach;
    while (centralisers.size() <= source)
      centralisers.emplace_back(families_[centralisers.size()].normaliser.centraliser.generators,
                                turn);
    const Permutation& x = centralisers[source].next();
    Record& record = records[cycle_type(x)];
    if (++record.met % std::min(1 + record.misses / 2, longest_pause) != 0) continue;
    const Index known = count();
    class_of(x);
    record.misses = count() == known ? record.misses + 1 : 0;
    if (count() == known) continue;
    idle = 0;
    report_progress("percent of the group in known classes",
                    (100 * (order_ - missing_) / order_).to_int(), 100);
  }
}

std::uint64_t PermutationClasses::cycle_type(const Permutation& x) const {
  const std::vector<std::uint64_t> hashes = cycle_signatures(x, orbits_);
  return std::accumulate(hashes.begin(), hashes.end(), std::uint64_t{0});
}

Index PermutationClasses::power_class(Index c, Int exponent) const {
  return family(c).powers[mul_mod(classes_[c].unit, exponent, family(c).order)];
}

// Cycle types come first, then orbitals, then the class of a power, until so few are left.
std::vector<Index> PermutationClasses::possible_classes(const Permutation& x, Index few) {
  const std::vector<Index>& alike = by_cycle_type_[cycle_type(x)];
  if (alike.size() <= few) return alike;
  const std::uint64_t hash = invariant_ ? invariant_->hash(x) : 0;
  const auto with_hash = [&] {
    if (!invariant_) return alike;
    std::vector<Index> candidates;
    for (const Index c : alike) {
      std::optional<std::uint64_t>& known = classes_[c].invariant;
      if (!known) known = invariant_->hash(representative(c));
      if (known == hash) candidates.push_back(c);
    }
    return candidates;
  };
  std::vector<Index> candidates = with_hash();
  const Int order = candidates.size() > 1 ? order_of(x) : 1;
  if (order == 1 || is_prime(order)) return candidates;
  const Int p = prime_divisors(order).front();
  const auto has_other_power = [&](Index c) {
    return power_class(c, p) != power_class(candidates.front(), p);
  };
  if (std::ranges::none_of(candidates, has_other_power)) return candidates;
  const Index below = class_of(power(x, p));
  candidates = with_hash();
  std::erase_if(candidates, [&](Index c) { return power_class(c, p) != below; });
  return candidates;
}

PermutationClasses::Location PermutationClasses::find(const Permutation& x, bool wants_conjugator) {
  const std::vector<Index> candidates = possible_classes(x, missing_ == 0 ? 1 : 0);
  std::optional<ConjugacySearch> search;
  for (const Index c : candidates) {
    if (missing_ == 0 && !wants_conjugator && c == candidates.back()) return {c, {}};
    if (!search) search.emplace(x, random_, order_);
    if (auto found = search->conjugator(representative(c), normaliser(c).centraliser.generators))
      return {c, std::move(*found)};
  }
  require(missing_ > 0, in_no_class);
  if (!search) search.emplace(x, random_, order_);
  return {add_family(x, *search), identity_permutation(degree())};
}

// For an element in no known class. The classes of its powers are found first.
Index PermutationClasses::add_family(const Permutation& x, ConjugacySearch& search) {
  const Int order = order_of(x);
  Family own{x, order, {search.centraliser(), {}, {}}, Elements(order, no_element)};
  for (const Int p : prime_divisors(order)) {
    const Index below = class_of(power(x, p));
    for (Int j = 0; j < order; j += p)
      own.powers[j] = static_cast<Element>(power_class(below, j / p));
  }
  find_normaliser(own, search);

  const Index leader = count();
  const Integers fixing = UnitSubgroup(order, own.normaliser.units).elements();
  std::vector<Index>& alike = by_cycle_type_[cycle_type(x)];
  for (Int unit = 1; unit < order; ++unit) {
    if (own.powers[unit] != no_element) continue;
    for (const Int s : fixing) own.powers[mul_mod(unit, s, order)] = static_cast<Element>(count());
    alike.push_back(count());
    classes_.push_back({families_.size(), unit});
    missing_ -= order_ / own.normaliser.centraliser.order;
  }
  require(missing_ >= 0, in_no_class);
  require_few_classes(count() <= most_classes_, most_classes_);
  families_.push_back(std::move(own));
  return leader;
}

// Only a unit that fixes the classes of the proper powers is tried, and one from each coset.
void PermutationClasses::find_normaliser(Family& own, ConjugacySearch& search) {
  const Int order = own.order;
  const Integers primes = prime_divisors(order);
  Normaliser& found = own.normaliser;
  Integers fixing{1};
  Integers settled{1};
  std::vector<bool> is_settled(order);
  const auto settle = [&](Int unit) {
    for (const Int s : fixing) is_settled[mul_mod(unit, s, order)] = true;
  };
  for (Int unit = order - 1; unit > 1; --unit) {
    const auto fixes_power = [&](Int p) {
      return own.powers[p % order] == own.powers[mul_mod(p, unit, order)];
    };
    if (is_settled[unit] || !coprime(unit, order) || !std::ranges::all_of(primes, fixes_power))
      continue;
    settled.push_back(unit);
    if (auto g = search.conjugator(power(own.x, unit), found.centraliser.generators)) {
      found.units.push_back(unit);
      found.conjugators.push_back(std::move(*g));
      fixing = UnitSubgroup(order, found.units).elements();
      for (const Int earlier : settled) settle(earlier);
    } else {
      settle(unit);
    }
  }
}

ClassTable PermutationClasses::table() const {
  BigIntegers centraliser_orders;
  Integers orders;
  for (Index c = 0; c < count(); ++c) {
    centraliser_orders.push_back(normaliser(c).centraliser.order);
    orders.push_back(family(c).order);
  }
  return {std::move(centraliser_orders), std::move(orders),
          [&](Index c, Int exponent) { return power_class(c, exponent); }};
}

std::vector<Integers> PermutationClasses::permutation_characters() const {
  std::map<std::uint32_t, Integers> by_orbit;
  for (Index c = 0; c < count(); ++c) {
    const Permutation& x = family(c).x;
    for (std::uint32_t point = 0; point < degree(); ++point) {
      if (x[point] == point) ++by_orbit.try_emplace(orbits_[point], count()).first->second[c];
    }
  }
  std::vector<Integers> characters;
  for (auto& [orbit, values] : by_orbit) {
    if (values[0] > 1) characters.push_back(std::move(values));
  }
  return characters;
}

}  // namespace schur
