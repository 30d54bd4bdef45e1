#include "group/monomial_representation.hpp"

#include <map>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {

MonomialRepresentation::MonomialRepresentation(const StabiliserChain& group, Int root_order,
                                               const std::vector<MonomialMatrix>& generators)
    : degree_(generators.empty() ? 1 : generators.front().images.size()), root_order_(root_order) {
  auto generator = generators.begin();
  for (Index i = 0; i < group.strong_generator_count(); ++i) {
    MonomialMatrix x = group.definition(i).empty() ? *generator++ : matrix(group.definition(i));
    MonomialMatrix inverse = x;
    for (std::uint32_t point = 0; point < degree_; ++point) {
      inverse.images[x.images[point]] = point;
      inverse.exponents[x.images[point]] =
          x.exponents[point] == 0 ? 0 : static_cast<std::uint32_t>(root_order) - x.exponents[point];
    }
    letters_.push_back(std::move(x));
    letters_.push_back(std::move(inverse));
  }
}

MonomialMatrix MonomialRepresentation::matrix(const StabiliserChain::Letters& word) const {
  poll_interrupt();
  MonomialMatrix x{identity_permutation(degree_), Points(degree_)};
  const auto order = static_cast<std::uint32_t>(root_order_);
  for (const std::uint32_t letter : word) {
    const MonomialMatrix& y = letters_[letter];
    for (Index point = 0; point < degree_ && order > 1; ++point) {
      const std::uint32_t sum = x.exponents[point] + y.exponents[x.images[point]];
      x.exponents[point] = std::min(sum, sum - order);
    }
    multiply(x.images, y.images);
  }
  return x;
}

Int MonomialRepresentation::exponent_at(std::uint32_t x,
                                        const StabiliserChain::Letters& word) const {
  Int sum = 0;
  for (const std::uint32_t letter : word) {
    sum += letters_[letter].exponents[x];
    x = letters_[letter].images[x];
  }
  return sum % root_order_;
}

Points MonomialRepresentation::towards_first() const {
  Points towards(degree_, no_element);
  towards[0] = 0;
  Points reached{0};
  for (Index i = 0; i < reached.size(); ++i) {
    for (std::uint32_t letter = 0; letter < letters_.size(); ++letter) {
      const std::uint32_t image = letters_[letter].images[reached[i]];
      if (towards[image] != no_element) continue;
      towards[image] = letter ^ 1U;
      reached.push_back(image);
    }
  }
  return towards;
}

// The search goes depth first, so that it holds one permutation, and not one for each coset.
CosetAction::CosetAction(const StabiliserChain& group, const StabiliserChain& subgroup)
    : group_(&group) {
  const std::vector<Permutation>& generators = group.generators();
  const Index count = generators.size();
  const Index index = (group.order() / subgroup.order()).to_int();
  images_.assign(count, Points(index));
  after_generator_.resize(index * count);
  std::vector<Permutation> inverses;
  inverses.reserve(count);
  for (const Permutation& g : generators) inverses.push_back(inverse(g));
  PointLists names(group.base().size());
  std::map<StabiliserChain::Letters, std::uint32_t> positions;
  StabiliserChain::Letters word;
  Permutation t = identity_permutation(group.degree());
  const auto locate = [&] {
    const Element coset = names.insert(subgroup.coset_name(t, word));
    const auto [entry, is_new] = positions.try_emplace(word, words_.size());
    if (is_new) words_.push_back(word);
    return std::pair(coset, entry->second);
  };
  at_representative_.push_back(locate().second);
  // Each coset on the way down, with the generator that is being tried there.
  for (std::vector<std::pair<Element, Index>> path{{0, 0}}; !path.empty();) {
    const auto [from, g] = path.back();
    if (g < count) {
      multiply(t, generators[g]);
      const auto [to, position] = locate();
      require(to < index, "the base must be one of the group");
      images_[g][from] = to;
      after_generator_[from * count + g] = position;
      if (to == at_representative_.size()) {
        if (to % 1024 == 0) poll_interrupt();
        at_representative_.push_back(position);
        path.emplace_back(to, 0);
        continue;
      }
    } else {
      path.pop_back();
    }
    if (!path.empty()) multiply(t, inverses[path.back().second++]);
  }
  require(names.count() == index, "the base must be one of the group");
}

// If u t g = u' t', then t g t'^-1 = u^-1 u'.
MonomialRepresentation CosetAction::induced(const ChainCharacter& character) const {
  Integers values;
  for (const StabiliserChain::Letters& word : words_) values.push_back(character.exponent_at(word));
  std::vector<MonomialMatrix> matrices;
  for (Index g = 0; g < images_.size(); ++g) {
    Points exponents(images_[g].size());
    for (Index x = 0; x < exponents.size(); ++x) {
      exponents[x] =
          static_cast<std::uint32_t>(mod(values[at_representative_[images_[g][x]]] -
                                             values[after_generator_[x * images_.size() + g]],
                                         character.order));
    }
    matrices.push_back({images_[g], std::move(exponents)});
  }
  return {*group_, character.order, matrices};
}

}  // namespace schur
