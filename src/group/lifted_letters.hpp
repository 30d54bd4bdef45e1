// A group G that maps onto a permutation group Q. Each letter of a stabiliser chain of Q gets a
// preimage in G, so that a word that is trivial in Q can be followed in G, on a few points or
// vectors.
#pragma once

#include <algorithm>
#include <vector>

#include "arith/errors.hpp"
#include "group/stabiliser_chain.hpp"

namespace schur {

// The preimage of each letter, from the preimages of some permutations, which include the
// generators of the chain. An Operator has multiply(x, y), which changes x, and inverse(x).
template <class Operator>
std::vector<Operator> lifted_letters(const StabiliserChain& quotient,
                                     const std::vector<Permutation>& images,
                                     const std::vector<Operator>& preimages) {
  require(images.size() == preimages.size(), "each generator needs one image");
  std::vector<Operator> letters;
  auto generator = quotient.generators().begin();
  for (Index i = 0; i < quotient.strong_generator_count(); ++i) {
    const StabiliserChain::Letters& word = quotient.definition(i);
    Operator lift = word.empty()
                        ? preimages.at(std::ranges::find(images, *generator++) - images.begin())
                        : letters[word[0]];
    for (Index j = 1; j < word.size(); ++j) multiply(lift, letters[word[j]]);
    letters.push_back(std::move(lift));
    letters.push_back(inverse(letters.back()));
  }
  return letters;
}

}  // namespace schur
