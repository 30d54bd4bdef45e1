#include "interface/group_format.hpp"

#include <limits>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "group/collector.hpp"
#include "group/pc_group.hpp"
#include "group/permutation_group.hpp"
#include "interface/formats.hpp"

namespace schur {
namespace {

MarkedGroup read_pc_group(const Value& value) {
  PcPresentation presentation(
      read_integers(value["relativeOrders"], "a relative order", 2, limits::group_order));
  const Index rank = presentation.rank();
  Integers exponents(rank);
  const auto read_word = [&](const Value& word) {
    const List& entries = word.list("a word", rank);
    for (Index i = 0; i < rank; ++i)
      exponents[i] = entries[i].integer("an exponent", 0, limits::group_order);
    return presentation.element(exponents);
  };
  const List& powers = value["powers"].list("the powers", rank);
  const List& conjugates = value["conjugates"].list("the conjugates", rank);
  for (Index j = 0; j < rank; ++j) {
    presentation.set_power(j, read_word(powers[j]));
    const List& row = conjugates[j].list("a row of conjugates", j);
    for (Index i = 0; i < j; ++i) presentation.set_conjugate(j, i, read_word(row[i]));
  }
  return {presentation.group(), map(value["elements"].list("the elements"), read_word)};
}

MarkedGroup read_permutation_group(const Value& value) {
  const List& generators = value["permutations"].list("the permutations");
  require(generators.size() <= limits::generators, generators.size(),
          " generators are past the limit of ", limits::generators);
  const PermutationGroup group(map(generators, read_points), read_points(value["base"]));
  const auto read_element = [&](const Value& images) { return group.element(read_points(images)); };
  return {group.group(), map(value["elements"].list("the elements"), read_element)};
}

}  // namespace

Points read_points(const Value& value) {
  return map(value.list("a list of points"), [](const Value& point) {
    return static_cast<std::uint32_t>(read_position(point, "a point", limits::entries));
  });
}

std::vector<Points> read_permutations(const Value& value) {
  return map(value.list("the permutations"), read_points);
}

std::optional<MarkedPcGroup> read_large_pc_group(const Value& value, Int order) {
  if (!value.has("relativeOrders")) return std::nullopt;
  Integers orders =
      read_integers(value["relativeOrders"], "a relative order", 2, limits::conductor);
  BigInt own_order = 1;
  for (const Int relative_order : orders) own_order *= relative_order;
  if (own_order <= order) return std::nullopt;
  require(own_order.bits() <= limits::pc_order_bits,
          "the order of a pc group is past the limit of 2^", limits::pc_order_bits);

  const Index rank = orders.size();
  const auto read_word = [&](const Value& entries) {
    Word word;
    for (const Value& entry : entries.list("a word", rank)) {
      word.push_back(entry.integer("an exponent", 0, orders[word.size()] - 1));
    }
    return word;
  };
  const List& powers = value["powers"].list("the powers", rank);
  const List& conjugates = value["conjugates"].list("the conjugates", rank);
  const Collector group(PcRelations(orders, [&](Index j, Index i) {
    return read_word(i == j ? powers[j] : conjugates[j].list("a row of conjugates", j)[i]);
  }));
  group.check_consistency();
  Words marked = map(value["elements"].list("the elements"), read_word);
  PcRelations relations = group.refined(marked);
  return MarkedPcGroup{std::move(relations), std::move(marked)};
}

MarkedGroup read_group(const Value& value) {
  return value.has("permutations") ? read_permutation_group(value) : read_pc_group(value);
}

}  // namespace schur
