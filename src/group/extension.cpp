#include "group/extension.hpp"

#include <numeric>
#include <utility>

#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
#include "group/cosets.hpp"

namespace schur {

Extension::Extension(Group top, Int root_order, const std::function<Int(Element, Element)>& factor,
                     const std::function<Int(Element)>& action)
    : own_top_(std::make_shared<const Group>(std::move(top))),
      top_(own_top_.get()),
      root_order_(root_order) {
  if (root_order == 1) return;
  const Elements& generators = top_->generators();
  Integers generator_actions;
  for (const Element g : generators) generator_actions.push_back(action(g));
  edges_.assign(generators.size(), std::vector<Edge>(top_->order()));
  last_letters_.resize(top_->order());
  actions_.resize(top_->order());
  actions_[0] = 1;
  Elements reached{0};
  for (Index next = 0; next < reached.size(); ++next) {
    if (next % 256 == 0) poll_interrupt();
    const Element x = reached[next];
    for (Index i = 0; i < generators.size(); ++i) {
      const Element y = top_->product(x, generators[i]);
      edges_[i][y] = {x, factor(x, generators[i])};
      if (actions_[y] != 0) continue;
      actions_[y] = mul_mod(actions_[x], generator_actions[i], root_order);
      last_letters_[y] = static_cast<std::uint8_t>(i);
      reached.push_back(y);
    }
  }
}

Extension Extension::of(const Group& group, Element root, std::vector<Member>* members) {
  if (root == 0 && members == nullptr) return Extension(group);
  const Elements powers = group.powers(root);
  const LeftCosets cosets = LeftCosets::all(group, powers);
  const Elements& lifts = cosets.transversal();
  Elements shifts(group.order());
  for (Index t = 0; t < lifts.size(); ++t) {
    for (Element j = 0; j < powers.size(); ++j) shifts[cosets.coset(t)[j]] = j;
  }
  for (Element x = 0; members != nullptr && x < group.order(); ++x) {
    members->push_back({cosets.number(x), shifts[x]});
  }
  std::vector<Elements> right;
  for (const Element g : group.generators()) {
    Elements& images = right.emplace_back(lifts.size());
    for (Index t = 0; t < lifts.size(); ++t) images[t] = cosets.number(group.product(lifts[t], g));
  }
  return {Group(lifts.size(), right), std::ssize(powers),
          [&](Element x, Element g) { return shifts[group.product(lifts[x], lifts[g])]; },
          [&](Element g) { return shifts[group.conjugate(root, lifts[g])]; }};
}

Extension Extension::of(const Collector& group) {
  const PcRelations& relations = group.relations();
  const PcRelations top = relations.with_trivial_root();
  return {top.tabulated(), relations.root_order(),
          [&](Element x, Element g) { return group.product(top.word(x), top.word(g)).back(); },
          [&](Element g) { return group.conjugate(group.root(), top.word(g)).back(); }};
}

// The factor of lift(x) lift(y), from xy and y. The cocycle identity reduces it to those of the
// generators, along a word for y.
Int Extension::factor(Element product, Element right) const {
  Int sum = 0;
  Int action = 1;
  while (right != 0) {
    const Index letter = last_letters_[right];
    const Edge& own = edges_[letter][right];
    const Edge& moved = edges_[letter][product];
    sum += action == 1 ? moved.factor - own.factor
                       : mul_mod(action, moved.factor - own.factor, root_order_);
    action = mul_mod(action, actions_[top_->generators()[letter]], root_order_);
    right = own.source;
    product = moved.source;
  }
  return sum;
}

Extension::Member Extension::product(Member x, Member y) const {
  const Element coset = top_->product(x.coset, y.coset);
  if (root_order_ == 1) return {coset};
  const Int moved = mul_mod(x.shift, actions_[y.coset], root_order_);
  return {coset, mod(factor(coset, y.coset) + moved + y.shift, root_order_)};
}

Extension::Member Extension::left_quotient(Member x, Member y) const {
  const Element coset = top_->product(top_->inverse(x.coset), y.coset);
  if (root_order_ == 1) return {coset};
  const Int moved = mul_mod(x.shift, actions_[coset], root_order_);
  return {coset, mod(y.shift - factor(y.coset, coset) - moved, root_order_)};
}

Extension::Member Extension::power(Member base, Int exponent) const {
  Member result{0};
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = product(result, base);
    if (exponent > 1) base = product(base, base);
  }
  return result;
}

Group Extension::preimage(const Subgroup& subgroup, const Elements& positions) const {
  const Int n = root_order_;
  std::vector<Member> generators;
  for (const Element g : subgroup.generators) generators.push_back({g});
  generators.push_back({0, 1 % n});
  std::vector<Elements> right;
  for (const Member g : generators) {
    poll_interrupt();
    Elements& images = right.emplace_back();
    images.reserve(subgroup.order() * n);
    for (const Element t : subgroup.elements) {
      const auto [coset, shift] = product({t}, g);
      for (Int j = 0; j < n; ++j) {
        images.push_back(
            static_cast<Element>(positions[coset] * n + (shift + j * action(g.coset)) % n));
      }
    }
  }
  return {subgroup.order() * n, right};
}

}  // namespace schur
