// Clifford descent in a permutation group, by an abelian normal subgroup of any index. Each piece
// goes back to the host as a permutation group, since it may be a product, or have a descent of its
// own.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "brauer/component.hpp"
#include "character/permutation_source.hpp"
#include "descent/permutation_section.hpp"

namespace schur {

// Asks the host, GAP, for the rational components of smaller groups. Equal groups are solved once.
class PieceSolver {
 public:
  using Host = std::function<std::vector<Component>(const GeneratedSubgroup&)>;

  explicit PieceSolver(Host host) : host_(std::move(host)) {}

  const std::vector<Component>& components(const GeneratedSubgroup& group);

  // The components of the semidirect product of a cyclic group <root> of order n by the group, on
  // which the root acts faithfully. The generators raise the root to the given powers.
  std::vector<Component> skew_components(const GeneratedSubgroup& group, Int n,
                                         const Integers& actions);

 private:
  Host host_;
  std::map<std::vector<Permutation>, std::vector<Component>> solved_;
};

// Nothing, if a piece is too large for a table, and its root is neither central nor complemented.
std::optional<std::vector<Component>> rational_components(const PermutationSection& group,
                                                          PieceSolver& solver,
                                                          const HyperelementaryFinder& find);

}  // namespace schur
