#include "splitting/parts.hpp"

#include <algorithm>
#include <numeric>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

// For each point, the least point of its part.
std::vector<Index> leaders_of_parts(const Module& module) {
  std::vector<Index> leaders = first_positions(module.dimension());
  const auto leader = [&](Index x) {
    while (leaders[x] != x) x = leaders[x] = leaders[leaders[x]];
    return x;
  };
  const auto join = [&](Index x, Index y) {
    const auto [low, high] = std::minmax({leader(x), leader(y)});
    leaders[high] = low;
  };
  const Index width = module.scalars().degree();
  for (const LinearMap& g : module.generators()) {
    for (const LinearMap::Term& term : g.terms()) join(term.row, term.column);
    for (Index i = 0; g.is_dense() && i < g.size(); ++i) {
      for (Index j = 0; j < g.size() * width; ++j) {
        if (*g.entries().numerators().entry(i, j) != 0) join(i, j / width);
      }
    }
  }
  for (Index x = 0; x < leaders.size(); ++x) leaders[x] = leader(x);
  return leaders;
}

}  // namespace

DiagonalParts diagonal_parts(const Module& module) {
  DiagonalParts parts;
  std::vector<Index> part = leaders_of_parts(module);
  for (Index x = 0; x < part.size(); ++x) {
    if (part[x] == x) parts.points.emplace_back();
    part[x] = part[x] == x ? parts.points.size() - 1 : part[part[x]];
    parts.points[part[x]].push_back(x);
  }
  if (parts.points.size() == 1) return {std::move(parts.points), {0}, {module}};
  for (const std::vector<Index>& points : parts.points) {
    poll_interrupt();
    std::vector<LinearMap> blocks;
    for (const LinearMap& g : module.generators()) blocks.push_back(g.block(points));
    const auto same = std::ranges::find(parts.modules, blocks, &Module::generators);
    parts.kinds.push_back(same - parts.modules.begin());
    if (same == parts.modules.end())
      parts.modules.emplace_back(module.scalars(), std::move(blocks));
  }
  return parts;
}

}  // namespace schur
