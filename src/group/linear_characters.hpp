// The linear characters of a permutation group: the solutions of its relators in roots of unity.
#pragma once

#include <vector>

#include "group/stabiliser_chain.hpp"

namespace schur {

// A linear character. It takes the i-th strong generator of a chain to zeta_order^exponents[i].
struct ChainCharacter {
  Int order;
  Integers exponents;

  Int exponent_at(const StabiliserChain::Letters& word) const;
};

// All linear characters of a group. Each is a product of powers of a few basic ones, in one way.
// The trivial character is the first.
class LinearCharacters {
 public:
  // From any multiple of the exponent of the group.
  LinearCharacters(const StabiliserChain& group, Int exponent_multiple);

  // Their number, or the given bound if that is less.
  Index count(Index most) const;

  // The exponent of the group of characters. It stands as the `order` of each basic one.
  Int exponent() const { return exponent_; }
  const std::vector<ChainCharacter>& basic() const { return basic_; }

  // The i-th character: as the powers of the basic ones, and by itself, with its true order.
  Integers powers(Index i) const;
  ChainCharacter operator[](Index i) const;

 private:
  Index strong_generators_;
  Int exponent_ = 1;
  std::vector<ChainCharacter> basic_;
  Integers relative_orders_;
};

// The kernel of the character, built up from a known subgroup of it.
StabiliserChain kernel_of(const StabiliserChain& group, const ChainCharacter& character,
                          StabiliserChain part_of_kernel);

}  // namespace schur
