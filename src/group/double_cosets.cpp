#include "group/double_cosets.hpp"

#include "arith/interrupt.hpp"
#include "group/random_permutations.hpp"

namespace schur {

DoubleCosets::DoubleCosets(SharedChain group, SharedChain subgroup)
    : group_(std::move(group)),
      subgroup_(std::move(subgroup)),
      action_(CosetAction(*group_, *subgroup_)
                  .induced({1, Integers(subgroup_->strong_generator_count())})),
      towards_first_(action_.towards_first()),
      towards_leader_(index()),
      numbers_(index(), no_element) {
  for (Index i = 0; i < subgroup_->strong_generator_count(); ++i) {
    letters_.push_back(action_.matrix(group_->word_of(subgroup_->letter(2 * i))).images);
    letters_.push_back(inverse(letters_.back()));
  }
  for (std::uint32_t leader = 0; leader < index(); ++leader) {
    if (numbers_[leader] != no_element) continue;
    numbers_[leader] = static_cast<std::uint32_t>(leaders_.size());
    Points orbit{leader};
    for (Index i = 0; i < orbit.size(); ++i) {
      for (std::uint32_t letter = 0; letter < letters_.size(); ++letter) {
        const std::uint32_t image = letters_[letter][orbit[i]];
        if (numbers_[image] != no_element) continue;
        numbers_[image] = numbers_[leader];
        towards_leader_[image] = letter ^ 1U;
        orbit.push_back(image);
      }
    }
    leaders_.push_back(leader);
    lengths_.push_back(std::ssize(orbit));
  }
}

DoubleCosets::Letters DoubleCosets::member(std::uint32_t coset) const {
  Letters word;
  for (; coset != 0; coset = action_.letters()[word.back()].images[coset])
    word.push_back(towards_first_[coset]);
  return inverse_word(std::move(word));
}

DoubleCosets::Letters DoubleCosets::path_to_leader(std::uint32_t coset) const {
  Letters word;
  for (; coset != leaders_[numbers_[coset]]; coset = letters_[word.back()][coset])
    word.push_back(towards_leader_[coset]);
  return word;
}

DoubleCosets::Factors DoubleCosets::factors(const Letters& word) const {
  std::uint32_t coset = 0;
  Points images = group_->base();
  for (const std::uint32_t letter : word) {
    coset = action_.letters()[letter].images[coset];
    multiply(images, group_->letter(letter));
  }
  const Letters path = path_to_leader(coset);
  for (const std::uint32_t letter : path) multiply(images, subgroup_->letter(letter));
  for (const std::uint32_t letter : inverse_word(member(leaders_[numbers_[coset]])))
    multiply(images, group_->letter(letter));
  return {subgroup_->word(images).value(), numbers_[coset], inverse_word(path)};
}

// By Schreier's lemma, from random members of H.
std::vector<std::pair<DoubleCosets::Letters, DoubleCosets::Letters>> DoubleCosets::stabiliser(
    Index number) const {
  const BigInt order = subgroup_->order() / lengths_[number];
  RandomPermutations random(subgroup_->generators());
  const auto next = [&] {
    Letters word = subgroup_->word_of(random.next());
    std::uint32_t coset = leaders_[number];
    for (const std::uint32_t letter : word) coset = letters_[letter][coset];
    return SymmetricGroup::product(subgroup_->product(word),
                                   subgroup_->product(path_to_leader(coset)));
  };
  StabiliserChain found(group_->degree(), group_->base());
  while (found.order() < order) found.extend({next(), next()}, order);
  const Permutation back = inverse(representative(number));
  std::vector<std::pair<Letters, Letters>> pairs;
  for (const Permutation& h : found.generators())
    pairs.emplace_back(subgroup_->word_of(conjugate(h, back)), subgroup_->word_of(h));
  return pairs;
}

}  // namespace schur
