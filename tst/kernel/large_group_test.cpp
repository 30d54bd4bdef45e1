#include <gtest/gtest.h>

#include <numeric>

#include "arith/errors.hpp"
#include "brauer/component_sum.hpp"
#include "brauer/local_invariants.hpp"
#include "character/components.hpp"
#include "character/exact_values.hpp"
#include "character/induction.hpp"
#include "character/pc_source.hpp"
#include "character/tabulated_source.hpp"
#include "examples.hpp"

namespace schur {
namespace {

// Q8 : C(3^k), with one generator of order 3^k, and a trivial root.
PcRelations quaternions_by_cyclic(Int order) {
  const std::map<std::pair<Index, Index>, Word> relations{{{1, 1}, {0, 0, 0, 1}},
                                                          {{2, 2}, {0, 0, 0, 1}},
                                                          {{1, 0}, {0, 0, 1, 0}},
                                                          {{2, 0}, {0, 1, 1, 0}},
                                                          {{2, 1}, {0, 0, 1, 1}}};
  const Collector group(PcRelations({order, 2, 2, 2}, [&](Index j, Index i) {
    if (relations.contains({j, i})) return relations.at({j, i});
    Word word(4);
    word[j] = i == j ? 0 : 1;
    return word;
  }));
  group.check_consistency();
  Words none;
  return group.refined(none);
}

bool are_same(const std::vector<Component>& first, const std::vector<Component>& second) {
  return are_isomorphic(first, second, AbelianField::rationals());
}

Integers degrees(SubgroupSource& source) {
  Integers all;
  for (const GaloisOrbit& orbit :
       irreducible_characters(source, induction_field(source.classes()))) {
    for (const Conjugate& member : orbit.members) all.push_back(member.values[0]);
  }
  return all;
}

TEST(Collector, AgreesWithTheTable) {
  const Collector group(quaternions_by_cyclic(105));
  const PcRelations& relations = group.relations();
  const Group table = relations.tabulated();
  examples::Random random;
  for (int i = 0; i < 1000; ++i) {
    const auto x = static_cast<Element>(random.below(840));
    const auto y = static_cast<Element>(random.below(840));
    EXPECT_EQ(relations.element(group.commutator(relations.word(x), relations.word(y))),
              table.commutator(x, y));
  }
  EXPECT_THROW(quaternions_by_cyclic(100), InputError);
}

TEST(PcDescent, AgreesWithTheTableAndWithCharacters) {
  const PcRelations relations = quaternions_by_cyclic(315);
  const std::vector<Component> components = rational_components(relations);
  EXPECT_TRUE(are_same(components, rational_components(relations.tabulated())));
  PcSource source(quaternions_by_cyclic(45));
  EXPECT_TRUE(
      are_same(rational_components(source), rational_components(quaternions_by_cyclic(45))));
  EXPECT_FALSE(are_same(components, rational_components(quaternions_by_cyclic(309))));
}

TEST(PcDescent, DoesNotListACyclicGroup) {
  Int count = 0;
  for (const Component& component :
       rational_components(quaternions_by_cyclic(Int{3} * 1'000'000'007))) {
    count += component.count.to_int();
  }
  EXPECT_EQ(count, 5 * 2);  // The group is SL(2,3) x C_p.
}

TEST(Induction, FindsTheDegrees) {
  TabulatedSource source(Extension(examples::special_linear_group(7)));
  EXPECT_EQ(degrees(source), (Integers{1, 3, 3, 4, 4, 6, 6, 6, 7, 8, 8}));
}

TEST(Induction, LiftsExactValues) {
  TabulatedSource source(Extension(examples::dicyclic(5).tabulated()));
  const PrimeField field = induction_field(source.classes());
  const ExactTable table =
      exact_table(irreducible_characters(source, field), source.classes(), field);
  EXPECT_EQ(table.entries.size(), 8);
  EXPECT_EQ(std::ranges::count(table.values, EigenvalueSum{5, {{1, 1}, {4, 1}}}), 1);
}

// A skew basis of Z^2, and a vector that depends on it.
TEST(ReducedBasis, FindsAnOrthonormalBasis) {
  const PrimeField field(1, Int{1} << 61);
  ReducedBasis basis(field);
  const auto add = [&](const Integers& vector) {
    const auto times = [&](const Integers& other) {
      return vector[0] * field.lift(other[0]) + vector[1] * field.lift(other[1]);
    };
    Integers products;
    for (Index i = 0; i < basis.rank(); ++i) products.push_back(times(basis.values(i)));
    const bool is_new = basis.add(products, times(vector), [&] { return vector; });
    basis.reduce(ReducedBasis::Insertions::deep);
    return is_new;
  };
  EXPECT_TRUE(add({2000, 2002}) && add({999, 1000}) && add({1000, 1001}));
  EXPECT_FALSE(add({5, 7}));
  ASSERT_EQ(basis.rank(), 2);
  EXPECT_EQ(basis.product(0, 0) * basis.product(1, 1), 1);
}

TEST(Components, OfADirectProduct) {
  const std::vector<Component> quaternions = rational_components(examples::dicyclic(2).tabulated());
  std::map<std::pair<Int, Int>, Int> counts;
  for (const auto& [degree, count, algebra] : tensor_components(quaternions, quaternions)) {
    counts[{degree.to_int(), brauer_class(algebra).index()}] += count.to_int();
  }
  EXPECT_EQ(counts, (decltype(counts){{{1, 1}, 16}, {{2, 2}, 8}, {{4, 1}, 1}}));
}

// The prime order is far too large for a transform that costs its square.
TEST(Eigenvalues, ComeBackFromTheirTraces) {
  for (const Int n : {3, 12, 100'003}) {
    const PrimeField field(n, 100);
    const Integers zeta = field.roots_of_unity(n);
    Integers traces(n);
    for (Int k = 0; k < n; ++k) traces[k] = field.reduce(2 + 3 * zeta[k] + zeta[(n - k) % n]);
    EXPECT_EQ(eigenvalues(traces, zeta, field), (ZetaSum{{0, 2}, {1, 3}, {n - 1, 1}}));
  }
}

}  // namespace
}  // namespace schur
