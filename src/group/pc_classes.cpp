#include "group/pc_classes.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/unit_subgroup.hpp"

namespace schur {

PcClasses::PcClasses(const PcSeries& series, Index most_classes)
    : group_(series.relations()), layers_(series.layers()), levels_(layers_.size()) {
  levels_[0].push_back({.representative = group_.identity()});
  for (Index layer = 0; layer + 1 < layers_.size(); ++layer) {
    const BigInt points = big_power(group_.relative_order(layers_[layer]),
                                    static_cast<Int>(layers_[layer + 1] - layers_[layer]));
    require(points * levels_[layer].size() <= limits::entries, "a factor of order ", points,
            " below ", levels_[layer].size(), " classes is past the limit of ", limits::entries,
            " entries");
    for (Node& node : levels_[layer]) {
      lift(node, layer, points.to_int());
      require(levels_[layer + 1].size() <= most_classes,
              "the number of conjugacy classes is past the limit of ", most_classes);
    }
  }
}

Index PcClasses::point_of(const Word& x, Index layer) const {
  Int point = 0;
  for (Index i = layers_[layer]; i < layers_[layer + 1]; ++i) {
    point = point * group_.relative_order(i) + x[i];
  }
  return point;
}

Word PcClasses::with_point(Word x, Index layer, Index point) const {
  for (Index i = layers_[layer + 1]; i-- > layers_[layer]; point /= group_.relative_order(i)) {
    x[i] = static_cast<Int>(point % group_.relative_order(i));
  }
  return x;
}

void PcClasses::lift(Node& node, Index layer, Index points) {
  Words acting = std::move(node.centraliser);
  for (Index i = layers_[layer]; i < layers_[layer + 1]; ++i) acting.push_back(group_.generator(i));
  Words inverses;
  for (const Word& generator : acting) inverses.push_back(group_.inverse(generator));
  const auto act = [&](Index i, Index point) {
    return point_of(group_.conjugate(with_point(node.representative, layer, point), inverses[i]),
                    layer);
  };
  node.children.assign(points, no_element);
  node.positions.assign(points, no_element);
  std::deque<Node>& next = levels_[layer + 1];
  for (Index point = 0; point < points; ++point) {
    if (node.children[point] != no_element) continue;
    poll_interrupt();
    PcOrbit orbit(group_, acting, point, act, node.positions);
    for (const Index member : orbit.points())
      node.children[member] = static_cast<Element>(next.size());
    Words centraliser = orbit.take_stabiliser();
    next.push_back(
        {with_point(node.representative, layer, point), std::move(centraliser), std::move(orbit)});
  }
}

std::pair<Index, Word> PcClasses::locate(Word x) const {
  Index c = 0;
  Word conjugator = group_.identity();
  for (Index layer = 0; layer + 1 < layers_.size(); ++layer) {
    const Node& node = levels_[layer][c];
    const Index point = point_of(x, layer);
    c = node.children[point];
    if (node.positions[point] == 0) continue;
    const Word carrier = levels_[layer + 1][c].orbit.value().carrier(node.positions[point]);
    x = group_.conjugate(x, carrier);
    group_.multiply(conjugator, carrier);
  }
  return {c, std::move(conjugator)};
}

BigInt PcClasses::centraliser_order(Index c) const {
  BigInt order = 1;
  for (const Word& generator : centraliser(c)) order *= group_.relative_order(depth_of(generator));
  return order;
}

Int PcClasses::element_order(const Word& x) const {
  const Index depth = depth_of(x);
  if (depth == x.size()) return 1;
  const Int p = group_.relative_order(depth);
  const Int rest = element_order(group_.power(x, p));
  require(rest <= limits::value_conductor / p, "the order of an element is past the limit of ",
          limits::value_conductor);
  return p * rest;
}

ClassTable PcClasses::table() const {
  BigIntegers centraliser_orders;
  Integers orders;
  for (Index c = 0; c < count(); ++c) {
    centraliser_orders.push_back(centraliser_order(c));
    orders.push_back(element_order(representative(c)));
  }
  return {std::move(centraliser_orders), std::move(orders), [&](Index c, Int exponent) {
            return class_of(group_.power(representative(c), exponent));
          }};
}

// Moves the generators of a q-group, each within its coset of a normal q'-layer, until they also
// form a q-group modulo the generators from `end` on. By Sylow's theorem that is possible.
void PcClasses::complement(Words& generators, const Words& layer, Index end, Int q) const {
  const Int p = group_.relative_order(depth_of(layer.front()));
  for (Index i = generators.size(); i-- > 0;) {
    const Words later(generators.begin() + static_cast<Int>(i) + 1, generators.end());
    const PcSubgroup known(group_, later);
    const auto is_known = [&](Word x) { return depth_of(known.reduce(std::move(x))) >= end; };
    const auto fits = [&](const Word& z) {
      return is_known(group_.power(z, q)) && std::ranges::all_of(later, [&](const Word& y) {
               return is_known(group_.conjugate(y, z));
             });
    };
    // A Gray code: each step multiplies by one generator of the layer.
    for (Int step = 1; !fits(generators[i]); ++step) {
      poll_interrupt();
      const Index changed = valuation(step, p);
      ensure(changed < layer.size(), "a Sylow subgroup covers the quotient by a normal layer");
      group_.multiply(generators[i], layer[changed]);
    }
  }
}

PcSubgroup PcClasses::sylow_subgroup(const PcSubgroup& subgroup, Int q) const {
  const Words all = subgroup.generators();
  Words generators;
  auto first = all.begin();
  for (Index layer = 0; layer + 1 < layers_.size(); ++layer) {
    const Index end = layers_[layer + 1];
    const auto last =
        std::find_if(first, all.end(), [&](const Word& x) { return depth_of(x) >= end; });
    if (group_.relative_order(layers_[layer]) == q) {
      generators.insert(generators.end(), first, last);
    } else if (first != last) {
      complement(generators, {first, last}, end, q);
    }
    first = last;
  }
  return PcSubgroup(group_, generators);
}

PcSubgroup PcClasses::hyperelementary(const ClassTable& table, Index c, Int q) const {
  PcSubgroup normaliser(group_, centraliser(c));
  for (const Int unit : table.automiser(c).sylow(q).generators()) {
    normaliser.close({locate(group_.power(representative(c), unit)).second});
  }
  PcSubgroup subgroup = sylow_subgroup(normaliser, q);
  subgroup.close({representative(c)});
  return subgroup;
}

}  // namespace schur
