#include "group/orbitals.hpp"

#include <algorithm>

#include "group/random_permutations.hpp"

namespace schur {
namespace {

// So many random generators keep a tree shallow.
constexpr Index shortcuts = 6;

// Triples take a chain for each orbital. They are left out past this degree, or this many orbitals.
constexpr Index degree_for_triples = Index{1} << 15;
constexpr Index rank_for_triples = 12;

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

Orbitals::Level::Level(const StabiliserChain& group, Index depth)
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
  towards_base[base] = 0;
  Points orbit{base};
  for (Index i = 0; i < orbit.size(); ++i) {
    for (Element letter = 0; letter < letters.size(); ++letter) {
      const std::uint32_t image = letters[letter][orbit[i]];
      if (towards_base[image] != no_element) continue;
      towards_base[image] = letter ^ 1U;
      orbit.push_back(image);
    }
  }
}

void Orbitals::Level::carry(Points& points, Index position) const {
  while (points[position] != base) multiply(points, letters[towards_base[points[position]]]);
}

Orbitals::Orbitals(const StabiliserChain& group) : first_(group, 0) {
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
    chain.extend_by_chance(group.generators(), group.order());
    chain.extend({}, group.order());
    second_.try_emplace(name, chain, 1);
  }
}

// The orbits are the same from each point of a cycle.
std::uint64_t Orbitals::hash(const Permutation& x) const {
  std::uint64_t sum = 0;
  Points cycle;
  for_each_cycle(x, [&](std::uint32_t point, Int length) {
    if (length == 1 || first_.towards_base[point] == no_element) return;
    for (cycle.assign(1, point); std::ssize(cycle) < length;) cycle.push_back(x[cycle.back()]);
    first_.carry(cycle, 0);
    std::uint64_t own = first_.names[cycle[1]];
    const auto second = length == 2 ? second_.end() : second_.find(first_.names[cycle[1]]);
    if (second != second_.end()) second->second.carry(cycle, 1);
    const Points& names = (second == second_.end() ? first_ : second->second).names;
    for (const std::uint32_t member : cycle) own = scrambled(own + names[member]);
    sum += own;
  });
  return sum;
}

}  // namespace schur
