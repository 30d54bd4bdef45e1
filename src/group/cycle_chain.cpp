#include "group/cycle_chain.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {

CycleChain::CycleChain(const Permutation& x, RandomPermutations& random, const BigInt& order) {
  std::vector<std::pair<Int, std::uint32_t>> cycles;
  for_each_cycle(x, [&](std::uint32_t point, Int length) { cycles.emplace_back(-length, point); });
  std::ranges::sort(cycles);
  for (const auto& [length, start] : cycles) {
    std::uint32_t point = start;
    for (Int j = length; j < 0; ++j, point = x[point]) points_.push_back(point);
    cycle_starts_.resize(points_.size(), start);
  }

  constexpr const char* complaint = "the group does not have the order that its base gives";
  BigInt reached = 1;
  for (Int idle = 0; reached < order; ++idle) {
    require(idle < 4096, complaint);
    poll_interrupt();
    if (!sift(random.next())) continue;
    idle = 0;
    reached = 1;
    for (const Level& level : levels_) reached *= level.orbit.size();
  }
  require(reached == order, complaint);
}

// Tells whether the element made an orbit longer.
bool CycleChain::sift(Permutation g) {
  auto level = levels_.begin();
  for (Index rank = 0; rank < points_.size(); ++rank) {
    const std::uint32_t point = points_[rank];
    if (g[point] == point) continue;
    while (level != levels_.end() && level->rank < rank) ++level;
    if (level == levels_.end() || level->rank > rank) {
      level = levels_.insert(level, {rank, {point}, {}, Elements(g.size(), no_element)});
    }
    const auto leaves = [&](std::uint32_t own) {
      return level->towards_base[g[own]] == no_element;
    };
    if (std::ranges::any_of(level->orbit, leaves)) {
      add_generator(*level, g);
      return true;
    }
    while (g[point] != point) multiply(g, level->letters[level->towards_base[g[point]]]);
  }
  return false;
}

// A tree that is too deep gets the path from its last point as a further generator.
void CycleChain::add_generator(Level& level, const Permutation& g) {
  auto& [rank, orbit, letters, towards_base] = level;
  letters.push_back(g);
  letters.push_back(inverse(g));
  for (const std::uint32_t point : orbit) towards_base[point] = no_element;
  orbit.resize(1);
  close_orbit(orbit, letters, towards_base);
  Elements path;
  for (std::uint32_t point = orbit.back(); point != orbit[0]; point = letters[path.back()][point])
    path.push_back(towards_base[point]);
  if (std::cmp_less_equal(path.size(), 2 * std::bit_width(orbit.size()))) return;
  Permutation shortcut = identity_permutation(g.size());
  for (const Element letter : path) multiply(shortcut, letters[letter]);
  add_generator(level, shortcut);
}

}  // namespace schur
