#include "character/permutation_descent.hpp"

#include <algorithm>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "brauer/component_sum.hpp"
#include "character/components.hpp"
#include "group/twisted_classes.hpp"

namespace schur {
namespace {

// On the points of the group, and on the n powers of the root.
GeneratedSubgroup semidirect_product(const GeneratedSubgroup& group, Int n,
                                     const Integers& actions) {
  const Index degree = group.generators.front().size();
  const auto with_affine_map = [&](Permutation x, Int factor, Int shift) {
    for (Int j = 0; j < n; ++j)
      x.push_back(static_cast<std::uint32_t>(degree + (j * factor + shift) % n));
    return x;
  };
  GeneratedSubgroup product{{with_affine_map(identity_permutation(degree), 1, 1)}, group.order * n};
  for (Index i = 0; i < actions.size(); ++i)
    product.generators.push_back(with_affine_map(group.generators[i], actions[i] % n, 0));
  return product;
}

std::vector<Component> tabulated_piece_components(Extension piece) {
  const Int n = piece.root_order();
  if (static_cast<Int>(piece.top().order()) > limits::group_order / n ||
      TwistedClasses(piece).count() <= crossovers::characters_for_dixon) {
    return rational_components(std::move(piece));
  }
  const Subgroup whole = Subgroup::whole(piece.top());
  return rational_components(piece.preimage(whole, whole.elements), static_cast<Element>(1 % n));
}

std::optional<std::vector<Component>> piece_components(const Piece<PermutationSection>& piece,
                                                       PieceSolver& solver,
                                                       const HyperelementaryFinder& find) {
  const auto& [section, orbit, root, top] = piece;
  const Int n = orbit->order();
  const bool is_smaller = std::cmp_less(n, section->abelian_order());
  if (is_smaller && top.order() > crossovers::table_for_piece) {
    Integers actions;
    for (const Permutation& generator : top.generators) actions.push_back(piece.action(generator));
    if (n <= limits::value_conductor && section->splits(*orbit, top, actions))
      return solver.skew_components({top.image.generators(), top.image.order()}, n, actions);
    const bool is_central = std::ranges::all_of(actions, [](Int b) { return b == 1; });
    if (is_central && top.order() > crossovers::table_for_permutation_group) {
      PermutationSource cover(section->cover(*orbit, top), find, {}, limits::classes);
      return cover_components(cover, CentralCharacters::faithful);
    }
  }
  if (top.order() > limits::group_order) return std::nullopt;
  return tabulated_piece_components(section->quotient(*orbit, top));
}

}  // namespace

const std::vector<Component>& PieceSolver::components(const GeneratedSubgroup& group) {
  auto known = solved_.find(group.generators);
  if (known == solved_.end()) known = solved_.emplace(group.generators, host_(group)).first;
  return known->second;
}

// The others are those on which a proper quotient of the root acts faithfully.
std::vector<Component> PieceSolver::skew_components(const GeneratedSubgroup& group, Int n,
                                                    const Integers& actions) {
  if (std::ranges::all_of(actions, [&](Int b) { return (b - 1) % n == 0; }))
    return tensor_components({{1, 1, {AbelianField::cyclotomic(n), {}}}}, components(group));
  std::vector<Component> faithful = components(semidirect_product(group, n, actions));
  for (Int d = 1; 2 * d <= n; ++d) {
    if (n % d == 0)
      faithful = without_summand(std::move(faithful), skew_components(group, d, actions));
  }
  return faithful;
}

std::optional<std::vector<Component>> rational_components(const PermutationSection& group,
                                                          PieceSolver& solver,
                                                          const HyperelementaryFinder& find) {
  ComponentSum sum;
  Int characters = 0;
  bool is_solved = true;
  for_each_piece(group, [&](const Piece<PermutationSection>& piece) {
    if (!is_solved) return;
    report_progress("characters of a normal subgroup done", characters,
                    static_cast<Int>(group.abelian_order()));
    characters += piece.matrix_size() * UnitSubgroup::all(piece.orbit->order()).order();
    if (std::optional<Presentation> leaf = piece.leaf()) {
      sum.add_leaf(std::move(*leaf), piece.matrix_size());
    } else if (const auto components = piece_components(piece, solver, find)) {
      sum.add(*components, piece.matrix_size());
    } else {
      is_solved = false;
    }
  });
  if (!is_solved) return std::nullopt;
  return std::move(sum).checked(group.order(), 1);
}

}  // namespace schur
