#include "descent/descent.hpp"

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

CliffordState initial_state(const Group& group, Element root, Int matrix_size) {
  if (root == 0) return {.top = Subgroup::whole(group), .matrix_size = matrix_size};
  const Closure cyclic(group, {root});
  for (const Element generator : group.generators()) {
    require(cyclic.is_normalised_by(generator), "the root must generate a normal subgroup");
  }
  CliffordState state{.root = root, .top = {{}, group.generators()}, .matrix_size = matrix_size};
  std::vector<bool> seen(group.order());
  for (Element x = 0; x < group.order(); ++x) {
    if (seen[x]) continue;
    state.top.elements.push_back(x);
    for (const Element power : cyclic.subgroup().elements) seen[group.product(x, power)] = true;
  }
  return state;
}

// Past this order, carrying a kernel along costs more than tabulating the quotient.
constexpr Index largest_carried_kernel = 256;

class Descent {
 public:
  Descent(const Group& group, const DescentVisitor& visitor, Index largest_kernel)
      : group_(&group), visitor_(&visitor), largest_kernel_(largest_kernel) {}

  void visit(const CliffordState& state, Index depth = 0) {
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
      } else if (!section.is_larger() && depth == 0) {
        visitor_->residue(*group_, root, matrix_size);
      } else if (!section.is_larger()) {
        const RootedGroup residue = section.quotient(orbit, top);
        visitor_->residue(residue.group, residue.root, matrix_size);
      } else if (section.kernel_order(orbit) > largest_kernel_) {
        const RootedGroup smaller = section.quotient(orbit, top);
        Descent(smaller.group, *visitor_, largest_kernel_)
            .visit(initial_state(smaller.group, smaller.root, matrix_size));
      } else {
        visit({section.kernel(orbit), root, std::move(top), matrix_size}, depth + 1);
      }
    }
  }

 private:
  const Group* group_;
  const DescentVisitor* visitor_;
  Index largest_kernel_;
  std::deque<Elements> places_;  // Scratch space for each depth.
};

}  // namespace

void descend(const Group& group, Element root, const DescentVisitor& visitor) {
  Descent(group, visitor, largest_carried_kernel).visit(initial_state(group, root, 1));
}

void for_each_leaf(const Group& group, const Subgroup& subgroup,
                   const std::function<void(Leaf&&)>& visit) {
  const DescentVisitor visitor{visit, [](const Group&, Element, Int) {
                                 throw InternalError("a supersolvable group has no residue");
                               }};
  Descent(group, visitor, group.order()).visit({.top = subgroup});
}

}  // namespace schur
