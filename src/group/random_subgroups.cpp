#include "group/random_subgroups.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <unordered_map>
#include <utility>

#include "arith/interrupt.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

// A stabiliser is taken to be whole once so many of its random members in a row are known.
constexpr Int confirmations = 4;

// The stabilisers of points and blocks that are taken with no draw.
constexpr Index most_orbits = 4;

// The points that are tried as a further member of a block.
constexpr Index block_trials = 8;

// Of a cyclic subgroup whose generators are listed.
constexpr Int largest_cyclic_order = 256;

// Neither the sets nor their members have an order.
auto hash_of_sets(std::vector<Points> sets) {
  return [sets = std::move(sets)](const Permutation& g) {
    std::uint64_t hash = 0;
    for (const Points& set : sets) {
      std::uint64_t sum = 0;
      for (const std::uint32_t point : set) sum += scrambled(g[point]);
      hash += scrambled(sum);
    }
    return hash;
  };
}

// A cyclic subgroup is the set of its generators, and each of those is known by its base images.
auto hash_of_cyclic_group(Permutation x, Points base) {
  const Int order = order_of(x);
  return [x = std::move(x), base = std::move(base), order](const Permutation& g) {
    Points preimages(base.size());
    for (Index i = 0; i < base.size(); ++i)
      preimages[i] = static_cast<std::uint32_t>(std::ranges::find(g, base[i]) - g.begin());
    std::uint64_t hash = 0;
    for (Int power = 1; power < order; ++power) {
      multiply(preimages, x);
      std::uint64_t own = 0;
      for (const std::uint32_t point : preimages) own = scrambled(own + g[point]);
      hash += own;
    }
    return hash;
  };
}

std::vector<Points> cycles_of(const Permutation& x) {
  std::vector<Points> cycles;
  for_each_cycle(x, [&](std::uint32_t point, Int length) {
    if (length == 1) return;
    for (Points& cycle = cycles.emplace_back(); std::ssize(cycle) < length; point = x[point])
      cycle.push_back(point);
  });
  return cycles;
}

// The name of each orbit, the shortest first.
Points by_orbit_length(const StabiliserChain& group) {
  Points lengths(group.degree());
  for (const std::uint32_t name : orbit_names(group.generators(), group.degree())) ++lengths[name];
  Points names = identity_permutation(group.degree());
  std::erase_if(names, [&](std::uint32_t x) { return lengths[x] == 0; });
  std::ranges::stable_sort(names, {}, [&](std::uint32_t x) { return lengths[x]; });
  return names;
}

}  // namespace

RandomSubgroups::RandomSubgroups(const StabiliserChain& group, const StabiliserChain& least,
                                 Index seed)
    : group_(&group), least_(&least), random_(seed), elements_(group.generators(), seed) {}

std::uint32_t RandomSubgroups::moved_point() {
  const Permutation& x = group_->generators()[random_() % group_->generators().size()];
  while (true) {
    const auto point = static_cast<std::uint32_t>(random_() % x.size());
    if (x[point] != point) return elements_.next()[point];
  }
}

// A power of a random element. Its order counts modulo the least subgroup.
Permutation RandomSubgroups::small_element(bool of_prime_order) {
  const Permutation& x = elements_.next();
  Int exponent = order_of(x);
  for (const Int p : least_->order() == 1 ? Integers() : prime_divisors(exponent)) {
    while (exponent % p == 0 && least_->contains(power(x, exponent / p))) exponent /= p;
  }
  do {
    if (exponent == 1) break;
    const Integers primes = prime_divisors(exponent);
    exponent /= primes[random_() % primes.size()];
  } while (!of_prime_order && random_() % 3 != 0);
  return power(x, exponent);
}

// The least block that holds some points (Atkinson, Math. Comp. 29, 1975).
Points RandomSubgroups::least_block(const Points& points) const {
  Points parents = identity_permutation(group_->degree());
  const auto find = [&](std::uint32_t x) {
    while (parents[x] != x) x = parents[x] = parents[parents[x]];
    return x;
  };
  std::vector<std::pair<std::uint32_t, std::uint32_t>> open;
  for (const std::uint32_t point : points) open.emplace_back(points.front(), point);
  while (!open.empty()) {
    const auto [x, y] = open.back();
    open.pop_back();
    if (find(x) == find(y)) continue;
    parents[find(x)] = find(y);
    for (const Permutation& g : group_->generators()) open.emplace_back(g[x], g[y]);
  }
  Points block;
  for (std::uint32_t x = 0; x < parents.size(); ++x) {
    if (find(x) == find(points.front())) block.push_back(x);
  }
  return block;
}

// The smallest among a few that hold a given block and one of the candidates.
Points RandomSubgroups::larger_block(const Points& given, const Points& candidates) const {
  Points best = given;
  Index trials = 0;
  for (auto next = candidates.begin(); next != candidates.end() && trials < block_trials; ++next) {
    if (std::ranges::binary_search(given, *next)) continue;
    Points points = given;
    points.push_back(*next);
    points = least_block(points);
    if (trials++ == 0 || points.size() < best.size()) best = std::move(points);
  }
  return best;
}

RandomSubgroups::ImageHash RandomSubgroups::random_object() {
  const Index kind = random_() % 8;
  if (kind == 0) {
    const std::uint32_t point = moved_point();
    Points images;
    while (images.size() < block_trials) images.push_back(elements_.next()[point]);
    return hash_of_sets({larger_block({point}, images)});
  }
  if (kind < 4) {
    Points set{moved_point()};
    while (set.size() < kind || (kind == 3 && random_() % 2 == 0)) set.push_back(moved_point());
    return hash_of_sets({set});
  }
  const Permutation x = small_element(true);
  std::vector<Points> cycles = cycles_of(x);
  if (kind == 4) {
    Points support;
    for (const Points& cycle : cycles) support.insert(support.end(), cycle.begin(), cycle.end());
    return hash_of_sets({support});
  }
  if (kind == 5 || order_of(x) > largest_cyclic_order) return hash_of_sets(std::move(cycles));
  return hash_of_cyclic_group(x, group_->base());
}

// Chance and the hash decide only which subgroup this is.
StabiliserChain RandomSubgroups::stabiliser(const ImageHash& image, Int most_index) {
  StabiliserChain found = *least_;
  const BigInt order = group_->order();
  std::unordered_map<std::uint64_t, Points> seen;
  const auto patience = static_cast<Index>(3 * std::sqrt(most_index)) + 2;
  Int meetings = 0;
  for (Int known = 0; known < confirmations && found.order() < order;) {
    if (seen.size() > patience * (meetings == 0 ? 1 : 3)) break;
    if (seen.size() % 64 == 63) poll_interrupt();
    const Permutation& g = elements_.next();
    const auto [entry, is_new] = seen.try_emplace(image(g), group_->base_images(g));
    if (is_new) continue;
    ++meetings;
    const Permutation earlier = group_->product(group_->word(entry->second).value());
    const Permutation member = SymmetricGroup::product(g, inverse(earlier));
    known = found.contains(member) ? known + 1 : 0;
    if (known == 0) found.extend_by_chance({member}, order);
  }
  return found;
}

std::vector<StabiliserChain> RandomSubgroups::stabilisers_of_orbits() {
  const Points names = orbit_names(group_->generators(), group_->degree());
  std::map<Int, std::uint32_t> by_length;
  for (const std::uint32_t name : std::set(names.begin(), names.end()))
    by_length.emplace(std::ranges::count(names, name), name);
  by_length.erase(1);
  std::vector<StabiliserChain> found;
  for (const auto& [length, point] : by_length) {
    if (found.size() >= most_orbits) break;
    for (Points block{point}; std::ssize(block) < length;) {
      found.push_back(stabiliser(hash_of_sets({block}), length));
      Points candidates = by_orbit_length(found.back());
      std::erase_if(candidates, [&, own = point](std::uint32_t x) { return names[x] != own; });
      Points larger = larger_block(block, candidates);
      if (larger == block) break;
      block = std::move(larger);
    }
  }
  std::erase_if(found, [&](const StabiliserChain& own) { return own.order() == group_->order(); });
  return found;
}

std::optional<StabiliserChain> RandomSubgroups::draw(Int most_index) {
  StabiliserChain found = *least_;
  if (random_() % 3 == 0) {
    found.extend_by_chance({small_element(true), small_element(false)}, group_->order());
  } else {
    found = stabiliser(random_object(), most_index);
  }
  const BigInt index = group_->order() / found.order();
  if (index == 1 || index > most_index) return std::nullopt;
  return found;
}

}  // namespace schur
