#include <gtest/gtest.h>

#include "arith/errors.hpp"
#include "examples.hpp"
#include "field/reciprocity.hpp"
#include "table/blocks.hpp"
#include "table/deduction.hpp"

namespace schur {
namespace {

// C3 : C4, on the classes of 1, z, x, xz, y and yz, where x has order 3 and y^2 = z.
CharacterTable dicyclic_table() {
  std::vector<Cyclotomic> values;
  for (const Int value : {0, 1, 2, -1, -2}) values.push_back(Cyclotomic::integer(value));
  values.push_back(Cyclotomic({0, 1, 0, 0}));
  values.push_back(Cyclotomic({0, -1, 0, 0}));
  return {{1, 1, 2, 2, 3, 3},
          {1, 2, 3, 6, 4, 4},
          {{2, {0, 0, 2, 2, 1, 1}}, {3, {0, 1, 0, 1, 5, 4}}},
          {values,
           {{1, 1, 1, 1, 1, 1},
            {1, 1, 1, 1, 3, 3},
            {1, 3, 1, 3, 5, 6},
            {1, 3, 1, 3, 6, 5},
            {2, 2, 3, 3, 0, 0},
            {2, 4, 3, 1, 0, 0}}}};
}

TEST(Blocks, FromCentralCharacters) {
  const std::vector<Block> at_two = blocks(dicyclic_table(), 2);
  ASSERT_EQ(at_two.size(), 2);
  EXPECT_EQ(at_two[0].characters, (std::vector<Index>{0, 1, 2, 3}));
  EXPECT_EQ(at_two[0].defect, 2);
  EXPECT_EQ(at_two[1].defect, 1);
  EXPECT_EQ(at_two[1].defect_class, 2);
  EXPECT_EQ(blocks(dicyclic_table(), 5).size(), 6);
  EXPECT_THROW(blocks(dicyclic_table(), 4), InputError);
}

TEST(Benard, DegreeInACyclicBlock) {
  const CharacterTable table = dicyclic_table();
  const Block block = blocks(table, 3).back();
  EXPECT_EQ(block.characters, (std::vector<Index>{2, 3, 5}));
  EXPECT_TRUE(block.has_cyclic_defect_group);
  EXPECT_EQ(
      benard_degree(table.characters().field(5), field_on_regular_classes(table, block, 3), 3), 2);
}

TEST(Benard, YamadasReduction) {
  const AbelianField rationals = AbelianField::rationals();
  EXPECT_EQ(local_index_over(AbelianField::cyclotomic(4), rationals, 3, 2), 1);
  EXPECT_EQ(local_index_over(examples::field(8, {3}), rationals, 3, 2), 2);
  EXPECT_EQ(local_index_over(AbelianField::cyclotomic(3), AbelianField::cyclotomic(4), 5, 4), 2);
}

TEST(Deduction, SettlesASmallTable) {
  const CharacterTable table = dicyclic_table();
  const Deduction deduction(table);
  for (Index chi = 0; chi < table.size(); ++chi) {
    const IndexBounds& bounds = deduction.bounds()[chi];
    EXPECT_TRUE(bounds.is_settled());
    EXPECT_EQ(bounds.range(2).upper, 1);
    EXPECT_EQ(bounds.range(3).lower, chi == 5 ? 2 : 1);
    EXPECT_EQ(bounds.range(infinite_prime).lower, chi == 5 ? 2 : 1);
  }
}

// For every pair of invariants that obeys the relation, the transferred range holds the truth.
TEST(IndexBounds, TransferIsSound) {
  constexpr Int order = 24;
  for (Int x = 0; x < order; ++x) {
    for (Int y = 0; y < order; ++y) {
      for (Int factors = 0; factors < 144; ++factors) {
        const Int own = 1 + factors / 12;
        const Int other = 1 + factors % 12;
        if ((own * x - other * y) % order != 0) continue;
        const Range range =
            transfer({additive_order(y, order), additive_order(y, order)}, own, other);
        ASSERT_TRUE(additive_order(x, order) % range.lower == 0 &&
                    range.upper % additive_order(x, order) == 0);
      }
    }
  }
}

TEST(IndexBounds, SumIsSound) {
  constexpr Int order = 24;
  for (Int x = 0; x < order; ++x) {
    for (Int y = 0; y < order; ++y) {
      for (const Int slack : {1, 2, 3}) {
        const Int first = additive_order(x, order);
        const Int second = additive_order(y, order);
        const Range range = sum({first, first}, {second, second * slack});
        const Int truth = additive_order(x + y, order);
        ASSERT_TRUE(truth % range.lower == 0 && range.upper % truth == 0);
      }
    }
  }
  EXPECT_EQ(sum({2, 2}, {2, 2}).upper, 1);
  EXPECT_EQ(sum({4, 4}, {1, 2}).lower, 4);
}

TEST(GaloisOrbits, OfCharactersAndClasses) {
  const CharacterTable table = dicyclic_table();
  const ResidueRing ring({&table});
  const auto conductor = [](Index /*line*/) { return 12; };
  const UnitOrbits rows = galois_orbits(table.characters(), Lines::characters, ring, conductor);
  EXPECT_EQ(rows.leaders(), (std::vector<Index>{0, 1, 2, 4, 5}));
  EXPECT_EQ(rows.unit(3) % 4, 3);
  const UnitOrbits columns = galois_orbits(table.characters(), Lines::classes, ring, conductor);
  EXPECT_TRUE(std::ranges::equal(columns.orbit(5), std::vector<Index>{4, 5}));
}

TEST(IndexBounds, ContradictionsAreErrors) {
  LocalBound bound{{2, 2}, {}};
  EXPECT_THROW(bound.narrow({1, 1}, "a reason"), InputError);
}

}  // namespace
}  // namespace schur
