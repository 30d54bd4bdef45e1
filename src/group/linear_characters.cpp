#include "group/linear_characters.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "arith/abelian_subgroup.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

ChainCharacter with_least_order(ChainCharacter character) {
  Int common = character.order;
  for (const Int x : character.exponents) common = std::gcd(common, x);
  character.order /= common;
  for (Int& x : character.exponents) x /= common;
  return character;
}

}  // namespace

Int ChainCharacter::exponent_at(const StabiliserChain::Letters& word) const {
  Int sum = 0;
  for (const std::uint32_t letter : word)
    sum += letter % 2 == 0 ? exponents[letter / 2] : -exponents[letter / 2];
  return mod(sum, order);
}

// The relations are triangular. The i-th basic character is trivial on the later generators.
LinearCharacters::LinearCharacters(const StabiliserChain& group, Int exponent_multiple)
    : strong_generators_(group.strong_generator_count()) {
  const Index rank = strong_generators_;
  const Int n = exponent_multiple;
  AbelianSubgroup relations(Integers(rank, n));
  std::set<Integers> seen;
  Integers sums;
  group.for_each_relator([&](const StabiliserChain::Letters& word) {
    sums.assign(rank, 0);
    for (const std::uint32_t letter : word) sums[letter / 2] += letter % 2 == 0 ? 1 : -1;
    for (Int& sum : sums) sum = mod(sum, n);
    if (seen.insert(sums).second) relations.insert(sums);
  });
  for (Index i = 0; i < rank; ++i) {
    if (relations.pivot(i) == 1) continue;
    Integers values(rank);
    values[i] = n / relations.pivot(i);
    for (Index j = i; j-- > 0;) {
      Int sum = 0;
      for (Index k = j + 1; k <= i; ++k)
        sum = mod(sum - mul_mod(relations.row(j)[k], values[k], n), n);
      values[j] = sum / relations.pivot(j);
    }
    basic_.push_back(with_least_order({n, std::move(values)}));
    relative_orders_.push_back(relations.pivot(i));
    exponent_ = std::lcm(exponent_, basic_.back().order);
  }
  for (ChainCharacter& character : basic_) {
    for (Int& x : character.exponents) x *= exponent_ / character.order;
    character.order = exponent_;
  }
}

Index LinearCharacters::count(Index most) const {
  Index product = 1;
  for (const Int order : relative_orders_)
    product = std::min(most, product * std::min<Index>(order, most));
  return product;
}

Integers LinearCharacters::powers(Index i) const {
  Integers digits;
  for (const Int order : relative_orders_) {
    digits.push_back(static_cast<Int>(i % order));
    i /= order;
  }
  return digits;
}

ChainCharacter LinearCharacters::operator[](Index i) const {
  const Integers digits = powers(i);
  Integers exponents(strong_generators_);
  for (Index k = 0; k < digits.size(); ++k) {
    for (Index j = 0; j < exponents.size(); ++j)
      exponents[j] =
          mod(exponents[j] + mul_mod(digits[k], basic_[k].exponents[j], exponent_), exponent_);
  }
  return with_least_order({exponent_, std::move(exponents)});
}

// By Schreier's lemma, with one element for each value of the character as the transversal.
StabiliserChain kernel_of(const StabiliserChain& group, const ChainCharacter& character,
                          StabiliserChain part_of_kernel) {
  std::vector<Permutation> with_value(character.order);
  with_value[0] = identity_permutation(group.degree());
  std::vector<Permutation> generators;
  Integers reached{0};
  for (Index k = 0; k < reached.size(); ++k) {
    for (Index i = 0; i < group.strong_generator_count(); ++i) {
      Permutation x = SymmetricGroup::product(with_value[reached[k]], group.letter(2 * i));
      const Int value = (reached[k] + character.exponents[i]) % character.order;
      if (with_value[value].empty()) {
        with_value[value] = std::move(x);
        reached.push_back(value);
      } else {
        generators.push_back(SymmetricGroup::product(std::move(x), inverse(with_value[value])));
      }
    }
  }
  part_of_kernel.extend_by_chance(generators);
  return part_of_kernel;
}

}  // namespace schur
