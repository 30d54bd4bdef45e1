#include <gtest/gtest.h>

#include "examples.hpp"
#include "idempotent/linear_character.hpp"
#include "idempotent/primitive_idempotents.hpp"
#include "idempotent/simple_components.hpp"

namespace schur {
namespace {

// The components with an extremely strong, a strong and any Shoda pair, and all of them.
Integers pair_counts(const Group& group) {
  Integers counts(4);
  for_each_simple_component(Classes(group), [&](const SimpleComponent& component) {
    Index column = 0;
    for (const PairKind kind : {PairKind::extremely_strong, PairKind::strong, PairKind::shoda}) {
      const std::optional<CyclicSection> pair = component.pair(kind);
      if (pair && pair->kind() >= kind && pair->index() == component.character().degree)
        ++counts[column];
      ++column;
    }
    ++counts[column];
  });
  return counts;
}

TEST(ShodaPairs, AreFoundWhereTheyExist) {
  EXPECT_EQ(pair_counts(examples::symmetric_group(4)), (Integers{3, 5, 5, 5}));
  EXPECT_EQ(pair_counts(examples::special_linear_group(3)), (Integers{3, 3, 3, 5}));
  // Of degree 5 from SL(2,3), and of degree 6 from the Borel subgroup.
  EXPECT_EQ(pair_counts(examples::special_linear_group(5)), (Integers{1, 1, 3, 7}));
}

TEST(LinearCharacters, ExtendAsTheAbelianQuotientAllows) {
  const Group group = examples::symmetric_group(4);
  const LinearCharacter trivial(group, 12);
  const Extensions of_cycle(trivial, group.generators()[1], 24);
  ASSERT_EQ(of_cycle.count(), 4);
  Int count = 0;
  for (Int k = 0; k < of_cycle.count(); ++k) {
    const LinearCharacter lambda = of_cycle[k];
    count += Extensions(lambda, group.generators()[0], 6).count();
    EXPECT_EQ(Extensions(lambda, group.generators()[0], 5).count(), 0);
  }
  EXPECT_EQ(count, 2);
}

TEST(FiniteCyclotomicFields, HaveARootOfTheRightOrder) {
  const FiniteField four(2, {1, 1, 1});
  const FiniteCyclotomicField field(four, 63, FieldPolynomial(four));
  EXPECT_EQ(field.degree(), 3);
  EXPECT_EQ(field.power(field.root_of_unity(1), 63), field.integer(1));
  EXPECT_NE(field.root_of_unity(21), field.integer(1));
  EXPECT_NE(field.root_of_unity(9), field.integer(1));
  EXPECT_EQ(field.conjugate(field.root_of_unity(5), 4), field.root_of_unity(20));
}

// The twisting of a dicyclic group needs a norm equation.
TEST(PrimitiveIdempotents, AreOrthogonal) {
  constexpr Int p = 3;
  const Group group = examples::dicyclic(5).tabulated();
  const Classes classes(group);
  const FiniteField base(p, {0, 1});
  const std::vector<CoefficientTable> idempotents = component_idempotents(
      CyclicSection(group, {}, 1), FiniteCyclotomicField(base, 10, FieldPolynomial(base)));
  ASSERT_EQ(idempotents.size(), 2);
  const auto reduced = [](const CoefficientTable& table) {
    Integers coefficients;
    for (const Index entry : table.entries)
      coefficients.push_back(residue(table.values[entry][0], p));
    return coefficients;
  };
  const Integers zero(group.order());
  for (Index i = 0; i < 2; ++i) {
    const CoefficientTable& e = idempotents[i];
    EXPECT_NE(reduced(e), zero);
    EXPECT_EQ(reduced(group_algebra_product(classes, e, e, 1)), reduced(e));
    EXPECT_EQ(reduced(group_algebra_product(classes, e, idempotents[1 - i], 1)), zero);
  }
}

}  // namespace
}  // namespace schur
