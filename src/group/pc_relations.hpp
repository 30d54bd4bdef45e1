// Power-conjugate presentations of any size, as plain values that can be compared.
#pragma once

#include <compare>
#include <functional>
#include <span>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "group/group.hpp"

namespace schur {

// The element g_1^e_1 ... g_k^e_k, by its exponents.
using Word = Integers;
using Words = std::vector<Word>;

struct Letter {
  Index generator;
  Int exponent;

  auto operator<=>(const Letter& other) const = default;
};

// The last generator is the root. Subgroups and descent need it to generate a normal subgroup,
// which may be trivial, and need the relative orders of the others to be primes.
class PcRelations {
 public:
  // relation(j, i) is g_j^g_i for i < j, and the power of g_i for i = j. It must be a word in the
  // generators after g_i.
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

  // The quotient by the root.
  PcRelations with_trivial_root() const;

  // Subgroups that commute with each other, and meet in the root if it has order 2. The faithful
  // part of the group algebra is the tensor product of theirs.
  std::vector<PcRelations> commuting_factors() const;

  // The number of an element has its exponents as mixed-radix digits.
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
