#include "group/random_subgroups.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>
#include <utility>

#include "arith/interrupt.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

// A stabiliser is taken to be whole once so many of its random members in a row are known.
constexpr Int confirmations = 4;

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

// A power of a random element.
Permutation RandomSubgroups::small_element(bool of_prime_order) {
  const Permutation& x = elements_.next();
  Int exponent = order_of(x);
  do {
    if (exponent == 1) break;
    const Integers primes = prime_divisors(exponent);
    exponent /= primes[random_() % primes.size()];
  } while (!of_prime_order && random_() % 3 != 0);
  return power(x, exponent);
}

// The least block that holds a point and one of its images (Atkinson, Math. Comp. 29, 1975), for
// the image that gives the smallest among a few.
Points RandomSubgroups::small_block() {
  const std::uint32_t point = moved_point();
  Points best;
  for (Int trial = 0; trial < 8; ++trial) {
    Points parents = identity_permutation(group_->degree());
    const auto find = [&](std::uint32_t x) {
      while (parents[x] != x) x = parents[x] = parents[parents[x]];
      return x;
    };
    std::vector<std::pair<std::uint32_t, std::uint32_t>> open{{point, elements_.next()[point]}};
    while (!open.empty()) {
      const auto [x, y] = open.back();
      open.pop_back();
      if (find(x) == find(y)) continue;
      parents[find(x)] = find(y);
      for (const Permutation& g : group_->generators()) open.emplace_back(g[x], g[y]);
    }
    Points block;
    for (std::uint32_t x = 0; x < parents.size(); ++x) {
      if (find(x) == find(point)) block.push_back(x);
    }
    if (best.size() <= 1 || (block.size() > 1 && block.size() < best.size())) best = block;
  }
  return best;
}

RandomSubgroups::ImageHash RandomSubgroups::random_object() {
  const Index kind = random_() % 8;
  if (kind == 0) return hash_of_sets({small_block()});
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
    const Permutation member = SymmetricGroup::product(g, power(earlier, -1));
    known = found.contains(member) ? known + 1 : 0;
    if (known == 0) found.extend({member}, order);
  }
  return found;
}

std::optional<StabiliserChain> RandomSubgroups::draw(Int most_index) {
  StabiliserChain found = *least_;
  if (random_() % 3 == 0) {
    found.extend({small_element(true), small_element(false)}, group_->order());
  } else {
    found = stabiliser(random_object(), most_index);
  }
  const BigInt index = group_->order() / found.order();
  if (index == 1 || index > most_index) return std::nullopt;
  return found;
}

}  // namespace schur
