// Power-conjugate (pc) presentations of solvable groups of any order, as values that can be
// compared. The generator g_i has the relative order m_i modulo the later ones, which generate a
// subgroup that g_i normalises. So each element is one word g_1^e_1 ... g_k^e_k with 0 <= e_i <
// m_i.
#pragma once

#include <compare>
#include <functional>
#include <span>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "group/group.hpp"

namespace schur {

// By its exponents.
using Word = Integers;
using Words = std::vector<Word>;

struct Letter {
  Index generator;
  Int exponent;

  auto operator<=>(const Letter& other) const = default;
};

// The last generator is called the root. Subgroups and Clifford descent need it to generate a
// normal subgroup, which may be trivial, and need the other relative orders to be primes.
class PcRelations {
 public:
  // relation(j, i) is g_j^g_i for i < j, and g_i^m_i for i = j. It must be a word in the generators
  // after g_i. Consistency is checked only by tabulated(), or by a Collector.
  PcRelations(Integers relative_orders, const std::function<Word(Index, Index)>& relation);

  Index rank() const { return relative_orders_.size(); }
  const Integers& relative_orders() const { return relative_orders_; }
  Int root_order() const { return relative_orders_.back(); }
  BigInt order() const;

  std::span<const Letter> relation(Index j, Index i) const {
    const Index position = j * (j + 1) / 2 + i;
    return std::span(letters_).subspan(starts_[position],
                                       starts_[position + 1] - starts_[position]);
  }

  // The same as a word.
  Word relation_word(Index j, Index i) const;

  // The quotient by the group that the root generates.
  PcRelations with_trivial_root() const;

  // Two or more factors of a direct product, or of a central product over a root of order 2, if the
  // relations show them; else none. The ideal of the group algebra on which the root acts
  // faithfully is the tensor product of theirs.
  std::vector<PcRelations> commuting_factors() const;

  // The table, and the maps between its elements and words. The number of an element has its
  // exponents as mixed-radix digits.
  Group tabulated() const;
  Element element(const Word& word) const;
  Word word(Element x) const;

  auto operator<=>(const PcRelations& other) const = default;

 private:
  // On some of the generators, in rising order. The others are struck from the relations.
  PcRelations restricted(const std::vector<Index>& generators) const;

  Integers relative_orders_;
  std::vector<Letter> letters_;
  std::vector<std::uint32_t> starts_{0};
};

}  // namespace schur
