#include "descent/pc_section.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "arith/modular.hpp"
#include "descent/large_abelian_normal.hpp"

namespace schur {

PcSection::PcSection(const Collector& group, Int bound)
    : series_({PcSubgroup::whole(group), large_abelian_normal_subgroup(group, bound)}),
      group_(series_.relations()) {
  const std::vector<Index>& layers = series_.layers();
  const Index first = layers[std::min<Index>(1, layers.size() - 1)];
  for (Index i = 0; i < first; ++i) acting_.push_back(group_.generator(i));
  BigInt order = 1;
  for (Index j = first; j < group_.rank(); ++j) order *= group_.relative_order(j);
  require(order <= limits::conductor, "the order of an abelian section is past the limit of ",
          limits::conductor);

  abelian_.automorphisms.resize(first);
  const auto relation = [&](Index j, Index i) {
    return coordinate(group_.relations().relation_word(j, i));
  };
  for (Index j = group_.rank(); j-- > first;) {
    abelian_.relative_orders.push_back(group_.relative_order(j));
    abelian_.powers.push_back(relation(j, j));
    for (Index i = 0; i < first; ++i) abelian_.automorphisms[i].push_back(relation(j, i));
  }
}

Int PcSection::coordinate(const Word& x) const {
  Int coordinate = 0;
  for (Index j = acting_.size(); j < x.size(); ++j)
    coordinate = coordinate * group_.relative_order(j) + x[j];
  return coordinate;
}

Word PcSection::element(const Integers& exponents) const {
  Word product = group_.identity();
  for (Index i = 0; i < exponents.size(); ++i) {
    group_.multiply_by_power(product, group_.generator(group_.rank() - 1 - i), exponents[i]);
  }
  return product;
}

PcOrbit PcSection::cosets(const CharacterOrbits& orbit) const {
  Elements positions(orbit.length(), no_element);
  return {group_, acting_, 0, [&](Index i, Index point) { return orbit.image(point, i); },
          positions};
}

PcSection::Top PcSection::stabiliser(const CharacterOrbits& orbit) const {
  if (std::cmp_equal(orbit.length(), spanned_order(group_, acting_))) return {{}, 1};
  Words generators = orbit.length() == 1 ? acting_ : cosets(orbit).stabiliser();
  const Int order = spanned_order(group_, generators);
  return {std::move(generators), order};
}

// The generators are multiplied up to the same coset of B as x. What remains is a power of the
// root.
std::optional<Word> image_in_quotient(const PcPiece& piece, const Word& x) {
  const Collector& group = piece.section->group();
  const Words& generators = piece.top.generators;
  Word image(generators.size() + 1);
  Word reached = group.identity();
  for (Index i = 0; i < generators.size(); ++i) {
    const Index depth = depth_of(generators[i]);
    image[i] = mod(x[depth] - reached[depth], group.relative_order(depth));
    group.multiply_by_power(reached, generators[i], image[i]);
  }
  const auto acting_rank = static_cast<Int>(piece.section->abelian().automorphisms.size());
  if (!std::equal(x.begin(), x.begin() + acting_rank, reached.begin())) return std::nullopt;
  image.back() = mod(piece.root_exponent(x) - piece.root_exponent(reached), piece.orbit->order());
  return image;
}

PcRelations quotient(const PcPiece& piece) {
  const Collector& group = piece.section->group();
  Words generators = piece.top.generators;
  Integers orders;
  for (const Word& generator : generators)
    orders.push_back(group.relative_order(depth_of(generator)));
  generators.push_back(piece.root);
  orders.push_back(piece.orbit->order());
  return {orders, [&](Index j, Index i) {
            return image_in_quotient(piece, i == j ? group.power(generators[i], orders[i])
                                                   : group.conjugate(generators[j], generators[i]))
                .value();
          }};
}

}  // namespace schur
