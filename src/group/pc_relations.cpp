#include "group/pc_relations.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {

PcRelations::PcRelations(Integers relative_orders,
                         const std::function<Word(Index, Index)>& relation)
    : relative_orders_(std::move(relative_orders)) {
  starts_.reserve(rank() * (rank() + 1) / 2 + 1);
  for (Index j = 0; j < rank(); ++j) {
    poll_interrupt();
    for (Index i = 0; i <= j; ++i) {
      const Word word = relation(j, i);
      for (Index k = 0; k < rank(); ++k) {
        if (word[k] == 0) continue;
        require(k > i, "a relation of generator ", i + 1, " must use only later ones");
        require(word[k] < relative_orders_[k], "an exponent must lie below its relative order");
        letters_.push_back({k, word[k]});
      }
      starts_.push_back(static_cast<std::uint32_t>(letters_.size()));
    }
  }
}

BigInt PcRelations::order() const {
  BigInt order = 1;
  for (const Int relative_order : relative_orders_) order *= relative_order;
  return order;
}

Word PcRelations::relation_word(Index j, Index i) const {
  Word word(rank());
  for (const auto [k, exponent] : relation(j, i)) word[k] = exponent;
  return word;
}

PcRelations PcRelations::with_trivial_root() const {
  Integers orders = relative_orders_;
  orders.at(rank() - 1) = 1;
  return {orders, [&](Index j, Index i) {
            Word word = relation_word(j, i);
            word.back() = 0;
            return word;
          }};
}

PcRelations PcRelations::restricted(const std::vector<Index>& generators) const {
  Integers orders;
  std::vector<Index> positions(rank(), rank());
  for (const Index i : generators) {
    positions[i] = orders.size();
    orders.push_back(relative_orders_[i]);
  }
  return {std::move(orders), [&](Index j, Index i) {
            Word word(generators.size());
            for (const auto [k, exponent] : relation(generators[j], generators[i])) {
              if (positions[k] < rank()) word[positions[k]] = exponent;
            }
            return word;
          }};
}

std::vector<PcRelations> PcRelations::commuting_factors() const {
  const Index root = rank() - 1;
  const Index linked = root_order() <= 2 ? root : rank();
  std::vector<Index> block(linked);
  std::iota(block.begin(), block.end(), 0);
  const auto join = [&](Index first, Index second) {
    if (block[first] == block[second]) return;
    std::ranges::replace(block, Index{block[second]}, Index{block[first]});
  };
  for (Index j = 0; j < linked; ++j) {
    for (Index i = 0; i <= j; ++i) {
      const std::span<const Letter> letters = relation(j, i);
      if (i < j && letters.size() == 1 && letters[0] == Letter{j, 1}) continue;
      join(i, j);
      for (const Letter& letter : letters) {
        if (letter.generator < linked) join(i, letter.generator);
      }
    }
  }
  std::map<Index, std::vector<Index>> blocks;
  for (Index i = 0; i < linked; ++i) blocks[block[i]].push_back(i);
  if (blocks.size() <= 1) return {};

  std::vector<PcRelations> factors;
  for (auto& [name, generators] : blocks) {
    const bool has_root = generators.back() == root || linked == root;
    if (generators.back() != root) generators.push_back(root);
    factors.push_back(has_root ? restricted(generators)
                               : restricted(generators).with_trivial_root());
  }
  return factors;
}

Element PcRelations::element(const Word& word) const {
  Int number = 0;
  for (Index i = 0; i < rank(); ++i) number = number * relative_orders_[i] + word[i];
  return static_cast<Element>(number);
}

Word PcRelations::word(Element x) const {
  Word exponents(rank());
  Int digits = x;
  for (Index i = rank(); i-- > 0; digits /= relative_orders_[i]) {
    exponents[i] = digits % relative_orders_[i];
  }
  return exponents;
}

}  // namespace schur
