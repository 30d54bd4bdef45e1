#include "group/cycle_invariant.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "group/random_permutations.hpp"

namespace schur {
namespace {

// So many random generators keep a tree shallow.
constexpr Index shortcuts = 6;

// Triples take a chain for each orbital. They are left out past this degree, or this many orbitals.
constexpr Index degree_for_triples = Index{1} << 15;
constexpr Index rank_for_triples = 12;

constexpr Index most_companions = 4;
constexpr Int rounds = 4;

std::vector<Permutation> stabiliser_generators(const StabiliserChain& group, Index depth) {
  std::vector<Permutation> fixing{identity_permutation(group.degree())};
  for (Index i = 0; i < group.strong_generator_count(); ++i) {
    const Permutation& g = group.letter(2 * i);
    const auto is_fixed = [&](std::uint32_t point) { return g[point] == point; };
    if (std::all_of(group.base().begin(), group.base().begin() + static_cast<Int>(depth), is_fixed))
      fixing.push_back(g);
  }
  return fixing;
}

}  // namespace

CycleInvariant::Level::Level(const StabiliserChain& group, Index depth)
    : base(group.base()[depth]),
      towards_base(group.degree(), no_element),
      names(orbit_names(stabiliser_generators(group, depth + 1), group.degree())) {
  const std::vector<Permutation> generators =
      depth == 0 ? group.generators() : stabiliser_generators(group, depth);
  RandomPermutations random(generators);
  for (Index i = 0; i < shortcuts + generators.size(); ++i) {
    letters.push_back(i < shortcuts ? random.next() : generators[i - shortcuts]);
    letters.push_back(inverse(letters.back()));
  }
  Points orbit{base};
  close_orbit(orbit, letters, towards_base);
  Points lengths(group.degree());
  for (const std::uint32_t name : names) ++lengths[name];
  for (std::uint32_t point = 0; point < names.size(); ++point) {
    if (lengths[names[point]] <= most_companions && point != base && point != group.base()[0])
      companions.push_back(point);
  }
  if (companions.size() > most_companions) companions.clear();
}

void CycleInvariant::Level::carry(Points& points, Index position, Path& path) const {
  while (points[position] != base) {
    const Element letter = towards_base[points[position]];
    multiply(points, letters[letter]);
    path.push_back(&letters[letter ^ 1U]);
  }
}

CycleInvariant::CycleInvariant(const StabiliserChain& group) : first_(group, 0) {
  Points suborbits;
  for (std::uint32_t point = 0; point < group.degree(); ++point) {
    if (first_.names[point] == point && point != first_.base &&
        first_.towards_base[point] != no_element)
      suborbits.push_back(point);
  }
  if (group.degree() > degree_for_triples || suborbits.size() > rank_for_triples) return;
  for (const std::uint32_t name : suborbits) {
    Points base = group.base();
    std::erase(base, name);
    base.insert(base.begin() + 1, name);
    StabiliserChain chain(group.degree(), std::move(base));
    chain.extend(group.generators(), group.order());
    second_.try_emplace(name, chain, 1);
  }
}

// The orbits are the same from each point of a cycle. Then each cycle learns about those of the
// companions of (p, p x), which in a linear group follows the powers of x - 1.
std::uint64_t CycleInvariant::hash(const Permutation& x) const {
  std::vector<std::uint64_t> hashes{0};
  Points numbers(x.size());
  std::vector<std::array<std::uint32_t, 3>> links;  // From a cycle, with a name, to a point.
  Points cycle;
  Path path;
  for_each_cycle(x, [&](std::uint32_t point, Int length) {
    if (length == 1 || first_.towards_base[point] == no_element) return;
    const auto number = static_cast<std::uint32_t>(hashes.size());
    for (cycle.clear(); std::ssize(cycle) < length; point = x[point]) {
      cycle.push_back(point);
      numbers[point] = number;
    }
    path.clear();
    first_.carry(cycle, 0, path);
    std::uint64_t& own = hashes.emplace_back(first_.names[cycle[1]]);
    const auto second = second_.find(first_.names[cycle[1]]);
    const Level& last = second == second_.end() ? first_ : second->second;
    if (&last != &first_) last.carry(cycle, 1, path);
    for (const std::uint32_t member : cycle) own = scrambled(own + last.names[member]);
    for (const std::uint32_t companion : last.companions) {
      std::uint32_t back = companion;
      for (Index i = path.size(); i-- > 0;) back = (*path[i])[back];
      links.push_back({number, last.names[companion], back});
    }
  });
  for (Int round = 0; round < rounds && !links.empty(); ++round) {
    const std::vector<std::uint64_t> before = hashes;
    for (const auto [from, name, to] : links)
      hashes[from] += scrambled(before[from] ^ scrambled(before[numbers[to]] + name));
  }
  return std::accumulate(hashes.begin(), hashes.end(), std::uint64_t{0});
}

}  // namespace schur
