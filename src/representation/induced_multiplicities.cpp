#include "representation/induced_multiplicities.hpp"

#include <algorithm>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "character/modular_class_function.hpp"
#include "group/random_subgroups.hpp"

namespace schur {
namespace {

constexpr Index most_linear_characters = 2048;

// Weights of some elements of a subgroup, each known by the values of the basic characters at it.
using Weights = std::map<Integers, Int>;

// For each linear character, the weighted sum of its values.
Integers weighted_sums(const Weights& weights, const LinearCharacters& linear,
                       const PrimeField& field) {
  Integers sums(linear.count(most_linear_characters));
  const RootsOfUnity zeta(field, linear.exponent(), std::ssize(sums) * std::ssize(weights));
  for (Index i = 0; i < sums.size(); ++i) {
    poll_interrupt();
    const Integers powers = linear.powers(i);
    ProductSum sum;
    for (const auto& [values, weight] : weights) {
      Int exponent = 0;
      for (Index k = 0; k < powers.size(); ++k)
        exponent += mul_mod(powers[k], values[k], linear.exponent());
      sum.add(weight, zeta[exponent]);
    }
    sums[i] = sum.value(field);
  }
  return sums;
}

}  // namespace

Integers multiplicities_in_induced(const IrreducibleCharacter& character, const CosetAction& cosets,
                                   const LinearCharacters& linear) {
  const PrimeField& field = character.prime_field();
  std::vector<MonomialRepresentation> basic;
  for (const ChainCharacter& lambda : linear.basic()) basic.push_back(cosets.induced(lambda));
  if (basic.empty()) basic.push_back(cosets.induced(linear[0]));
  Weights weights;
  Integers values(basic.size());
  for (Index c = 0; c < character.classes().size(); ++c) {
    if (character.weight(c) == 0) continue;
    poll_interrupt();
    const StabiliserChain::Letters& word = character.classes()[c].representative;
    Points images = identity_permutation(basic[0].degree());
    for (const std::uint32_t letter : word) multiply(images, basic[0].letters()[letter].images);
    for (std::uint32_t x = 0; x < images.size(); ++x) {
      if (images[x] != x) continue;
      for (Index k = 0; k < basic.size(); ++k) values[k] = basic[k].exponent_at(x, word);
      Int& weight = weights[values];
      weight = field.reduce(weight + character.weight(c));
    }
  }
  return weighted_sums(weights, linear, field);
}

bool extends_central_character(const IrreducibleCharacter& character,
                               const StabiliserChain& subgroup, const LinearCharacters& linear) {
  const PrimeField& field = character.prime_field();
  Weights weights;
  Integers values(linear.basic().size());
  for (const Index c : character.scalar_classes()) {
    const StabiliserChain::Letters word =
        subgroup.word_of(character.group().product(character.classes()[c].representative));
    for (Index k = 0; k < values.size(); ++k) values[k] = linear.basic()[k].exponent_at(word);
    Int& weight = weights[values];
    weight = field.reduce(weight + character.weight(c));
  }
  // A lambda that agrees is constant on these classes, and its sum is their share of the group.
  return std::ranges::any_of(weighted_sums(weights, linear, field),
                             [](Int sum) { return sum != 0; });
}

CycleTypeFilter::CycleTypeFilter(const IrreducibleCharacter& character) : character_(&character) {
  const AbelianField& field = character.field();
  const Integers units = UnitSubgroup::all(field.conductor()).transversal(field.stabiliser());
  for (Index c = 0; c < character.classes().size(); ++c) {
    Int sum = 0;
    for (const Int t : units) sum = character.prime_field().reduce(sum + character.residue(c, t));
    const Permutation x = character.group().product(character.classes()[c].representative);
    if (values_.try_emplace(hash_of_cycle_type(x), sum).first->second == sum) continue;
    values_.clear();
    return;
  }
}

bool CycleTypeFilter::rules_out(const StabiliserChain& subgroup,
                                const LinearCharacters& linear) const {
  const BigInt index = character_->group().order() / subgroup.order();
  if (values_.empty() || subgroup.order() * (subgroup.degree() + 32) >
                             index * (crossovers::points_for_a_coset + 4 * subgroup.degree()))
    return false;
  const PrimeField& field = character_->prime_field();
  Weights weights;
  Integers values(linear.basic().size());
  subgroup.for_each_element([&](const Permutation& x, const StabiliserChain::Letters& word) {
    for (Index k = 0; k < values.size(); ++k) values[k] = linear.basic()[k].exponent_at(word);
    const auto value = values_.find(hash_of_cycle_type(x));
    require(value != values_.end(), "an element lies in none of the classes");
    Int& weight = weights[values];
    weight = field.reduce(weight + value->second);
  });
  return std::ranges::all_of(weighted_sums(weights, linear, field),
                             [](Int sum) { return sum == 0; });
}

}  // namespace schur
