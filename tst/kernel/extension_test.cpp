#include <gtest/gtest.h>

#include "arith/errors.hpp"
#include "module/linear_map.hpp"
#include "representation/extension.hpp"

namespace schur {
namespace {

// Of the symmetric group of degree 5. The classes have the cycle types 1, 2, 2 2, 3, 3 2, 4 and 5.
SharedCharacter character_of_s5(const Integers& values) {
  StabiliserChain chain(5, {0, 1, 2, 3});
  chain.extend({{1, 0, 2, 3, 4}, {1, 2, 3, 4, 0}});
  const auto group = std::make_shared<Cover>(chain);
  const std::vector<Permutation> members{{0, 1, 2, 3, 4}, {1, 0, 2, 3, 4}, {1, 0, 3, 2, 4},
                                         {1, 2, 0, 3, 4}, {1, 2, 0, 4, 3}, {1, 2, 3, 0, 4},
                                         {1, 2, 3, 4, 0}};
  const Integers sizes{1, 10, 15, 20, 20, 30, 24};
  std::vector<IrreducibleCharacter::Class> classes;
  std::vector<StabiliserChain::Letters> words;
  for (Index c = 0; c < members.size(); ++c) {
    classes.push_back({words.emplace_back(chain.word_of(members[c])), sizes[c],
                       CyclotomicField(1).evaluated({values[c]}, 1)});
  }
  return std::make_shared<IrreducibleCharacter>(group, std::move(classes),
                                                LocalData{AbelianField::rationals(), {}},
                                                class_finder(group, words));
}

void expect_affords(const ChainModule& module, const IrreducibleCharacter& character, Int copies) {
  const StabiliserChain& group = character.group();
  group.for_each_element([&](const Permutation& x, const StabiliserChain::Letters& word) {
    const Matrix matrix = module.matrix(word);
    EXPECT_EQ(LinearMap(matrix).trace(),
              scaled(module.field->coordinates({character.value_at({x})}), copies));
    for (Index i = 0; i < module.generators.size(); ++i) {
      const Permutation next = SymmetricGroup::product(x, group.generators()[i]);
      EXPECT_EQ(matrix * module.generators[i], module.matrix(group.word_of(next)));
    }
  });
}

// On the subgroups of order 24, 20, 12 and 6, the summands repeat, have more endomorphisms, and
// induce several copies.
TEST(Extension, HoldsAsManyCopiesAsItsRank) {
  const std::vector<std::vector<Permutation>> subgroups{{{1, 0, 2, 3, 4}, {1, 2, 3, 0, 4}},
                                                        {{1, 2, 3, 4, 0}, {0, 2, 4, 1, 3}},
                                                        {{1, 2, 0, 3, 4}, {1, 0, 3, 2, 4}},
                                                        {{1, 2, 0, 4, 3}}};
  const auto field = std::make_shared<NumberField>(AbelianField::rationals());
  const Helpers helpers;
  for (const Integers& values : {Integers{5, 1, 1, -1, 1, -1, 0}, Integers{6, 0, -2, 0, 0, 0, 1}}) {
    const SharedCharacter character = character_of_s5(values);
    for (const std::vector<Permutation>& generators : subgroups) {
      StabiliserChain subgroup(5, character->group().base());
      subgroup.extend(generators);
      Restriction restriction(*character, subgroup, character->algebra(), helpers);
      const ChainModule module = extension(character, restriction, field).value();
      expect_affords(module, *character, static_cast<Int>(restriction.summands().front().rank));
      const ChainModule summand =
          finished(irreducible_summand(module, field->abelian(), {}), field);
      expect_affords(summand, *character, 1);
      EXPECT_TRUE(is_integral(stacked(summand.generators)));
    }
  }
}

TEST(Extension, NeedsAnIrreducibleCharacter) {
  EXPECT_THROW(character_of_s5({5, 3, 1, 2, 0, 1, 0}), InputError);
}

}  // namespace
}  // namespace schur
