#include "interface/group_format.hpp"

#include <limits>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "group/collector.hpp"
#include "group/permutation_group.hpp"
#include "interface/formats.hpp"

namespace schur {
namespace {

Integers read_relative_orders(const Value& value) {
  return read_integers(value["relativeOrders"], "a relative order", 2, limits::conductor);
}

BigInt order_of_pc_group(const Integers& relative_orders) {
  BigInt order = 1;
  for (const Int relative_order : relative_orders) {
    order *= relative_order;
    require(order.bits() <= limits::pc_order_bits,
            "the order of a pc group is past the limit of 2^", limits::pc_order_bits);
  }
  return order;
}

Word read_word(const Value& value, const Integers& orders) {
  const List& entries = value.list("a word", orders.size());
  Word word(orders.size());
  for (Index i = 0; i < word.size(); ++i)
    word[i] = entries[i].integer("an exponent", 0, orders[i] - 1);
  return word;
}

PcRelations read_pc_relations(const Value& value, const Integers& orders) {
  const List& powers = value["powers"].list("the powers", orders.size());
  const List& conjugates = value["conjugates"].list("the conjugates", orders.size());
  return {orders, [&](Index j, Index i) {
            const List& row = conjugates[j].list("a row of conjugates", j);
            return read_word(i == j ? powers[j] : row[i], orders);
          }};
}

MarkedGroup read_pc_group(const Value& value) {
  const Integers orders = read_relative_orders(value);
  require(order_of_pc_group(orders) <= limits::group_order,
          "the order of the group is past the limit of ", limits::group_order, " for a table");
  const PcRelations relations = read_pc_relations(value, orders);
  const auto read_element = [&](const Value& x) { return relations.element(read_word(x, orders)); };
  return {relations.tabulated(), map(value["elements"].list("the elements"), read_element)};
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
  const Integers orders = read_relative_orders(value);
  if (order_of_pc_group(orders) <= order) return std::nullopt;
  const Collector group(read_pc_relations(value, orders));
  group.check_consistency();
  Words marked = map(value["elements"].list("the elements"),
                     [&](const Value& x) { return read_word(x, orders); });
  PcRelations relations = group.refined(marked);
  return MarkedPcGroup{std::move(relations), std::move(marked)};
}

Value write_pc_relations(const PcRelations& relations) {
  const Index rank = relations.rank() - 1;
  const auto write_word = [&](const Word& word) { return list_of(std::span(word).first(rank)); };
  List powers;
  List conjugates;
  for (Index j = 0; j < rank; ++j) {
    List row;
    for (Index i = 0; i < j; ++i) row.push_back(write_word(relations.relation_word(j, i)));
    conjugates.emplace_back(std::move(row));
    powers.push_back(write_word(relations.relation_word(j, j)));
  }
  return record({{"relativeOrders", write_word(relations.relative_orders())},
                 {"powers", std::move(powers)},
                 {"conjugates", std::move(conjugates)}});
}

MarkedGroup read_group(const Value& value) {
  return value.has("permutations") ? read_permutation_group(value) : read_pc_group(value);
}

}  // namespace schur
