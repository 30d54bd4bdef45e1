#include "group/stabiliser_chain.hpp"

#include <gtest/gtest.h>

#include <set>

#include "group/random_permutations.hpp"

namespace schur {
namespace {

StabiliserChain chain_of_degree_11(const std::vector<Permutation>& generators) {
  StabiliserChain chain(11, identity_permutation(11));
  chain.extend(generators);
  return chain;
}

const Permutation eleven_cycle{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0};
const Permutation mathieu_generator{0, 1, 6, 9, 5, 3, 10, 2, 8, 4, 7};

TEST(StabiliserChain, KnowsTheOrderAndTheMembers) {
  const StabiliserChain m11 = chain_of_degree_11({eleven_cycle, mathieu_generator});
  EXPECT_EQ(m11.order(), 7920);
  EXPECT_FALSE(m11.contains({1, 0, 2, 3, 4, 5, 6, 7, 8, 9, 10}));
  RandomPermutations random(m11.generators());
  for (Int i = 0; i < 20; ++i) {
    const Permutation& x = random.next();
    EXPECT_EQ(m11.product(m11.word(m11.base_images(x)).value()), x);
  }
  m11.for_each_relator(
      [&](const auto& word) { EXPECT_EQ(m11.product(word), identity_permutation(11)); });
}

TEST(StabiliserChain, NamesCosets) {
  const StabiliserChain cyclic = chain_of_degree_11({eleven_cycle});
  RandomPermutations random({eleven_cycle, mathieu_generator});
  std::set<Points> names;
  StabiliserChain::Letters word;
  for (Int i = 0; i < 20000; ++i) {
    const Permutation& x = random.next();
    const Points name = cyclic.coset_name(x, word);
    ASSERT_EQ(SymmetricGroup::product(cyclic.product(word), x), name);
    names.insert(name);
  }
  EXPECT_EQ(names.size(), 720);
}

}  // namespace
}  // namespace schur
