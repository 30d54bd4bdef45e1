#include "group/descent.hpp"

#include <algorithm>
#include <deque>
#include <optional>
#include <utility>

#include "arith/errors.hpp"

namespace schur {
namespace {

// The relations of H/K, if H/A acts faithfully on A/K.
std::optional<Presentation> leaf_presentation(const Group& group, const NormalSection& section,
                                              const CharacterOrbits& orbit, Element root,
                                              const Subgroup& top) {
  const Int n = orbit.order();
  if (top.order() == 1) return Presentation{n, {}, {}};
  if (std::ssize(top.elements) >= n) return std::nullopt;
  const auto root_exponent = [&](Element x) { return orbit.value(section.coordinate(x)); };
  const auto action = [&](Element x) { return root_exponent(group.conjugate(root, x)); };

  Integers actions{1};
  actions.reserve(top.order());
  for (Index i = 1; i < top.order(); ++i) {
    actions.push_back(action(top.elements[i]));
    if (actions.back() == 1) return std::nullopt;
  }
  Integers generators;
  for (const Element generator : top.generators) generators.push_back(action(generator));
  const std::vector<CyclicFactor> basis =
      generators.size() == 1 ? std::vector{CyclicFactor{generators[0], std::ssize(actions)}}
                             : UnitSubgroup(n, generators).basis();
  Elements symbols;
  for (const CyclicFactor& factor : basis) {
    symbols.push_back(top.elements[std::ranges::find(actions, factor.generator) - actions.begin()]);
  }
  return read_presentation(n, basis, group, symbols, root_exponent);
}

class Descent {
 public:
  Descent(const Group& group, const DescentVisitor& visitor) : group_(&group), visitor_(&visitor) {}

  void visit(const CliffordState& state, Index depth) {
    if (places_.size() == depth) places_.emplace_back(group_->order(), no_element);
    const NormalSection section(*group_, state, places_[depth]);
    CharacterOrbits orbit(section.abelian());
    while (orbit.next()) {
      const Element root = section.element(orbit.root());
      const Int matrix_size = state.matrix_size * static_cast<Int>(orbit.length());
      Subgroup top = section.stabiliser(orbit);
      if (auto presentation = leaf_presentation(*group_, section, orbit, root, top)) {
        visitor_->leaf(
            {matrix_size, std::move(*presentation), root, [&] { return section.kernel(orbit); }});
      } else if (section.is_larger()) {
        visit({section.kernel(orbit), root, std::move(top), matrix_size}, depth + 1);
      } else {
        visitor_->residue(state);
      }
    }
  }

 private:
  const Group* group_;
  const DescentVisitor* visitor_;
  std::deque<Elements> places_;  // Scratch space for each depth.
};

}  // namespace

CliffordState initial_state(const Group& group, Element root) {
  if (root == 0) return {.top = Subgroup::whole(group)};
  Closure covered(group, {root});
  for (const Element generator : group.generators()) {
    require(covered.is_normalised_by(generator), "the root must generate a normal subgroup");
  }
  CliffordState state{.root = root, .top = {{}, group.generators()}};
  std::vector<bool> seen(group.order());
  for (Element x = 0; x < group.order(); ++x) {
    if (seen[x]) continue;
    state.top.elements.push_back(x);
    for (const Element power : covered.subgroup().elements) seen[group.product(x, power)] = true;
  }
  return state;
}

void descend(const Group& group, const CliffordState& state, const DescentVisitor& visitor) {
  Descent(group, visitor).visit(state, 0);
}

}  // namespace schur
