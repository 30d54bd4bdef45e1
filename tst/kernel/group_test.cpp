#include <gtest/gtest.h>

#include <map>
#include <tuple>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "brauer/local_invariants.hpp"
#include "character/components.hpp"
#include "examples.hpp"
#include "field/reciprocity.hpp"
#include "group/cosets.hpp"
#include "group/defect_groups.hpp"
#include "group/defining_group.hpp"

namespace schur {
namespace {

// How often each degree, conductor of the centre and list of local indices occurs.
using Signature = std::map<std::tuple<BigInt, Int, LocalIndices>, BigInt>;

Signature signature(const std::vector<Component>& components) {
  Signature counts;
  for (const auto& [degree, count, algebra] : components) {
    counts[{degree, algebra.centre.conductor(), brauer_class(algebra).local_indices()}] += count;
  }
  return counts;
}

LocalIndices ramified_at(Int p) { return {{p, 2}, {infinite_prime, 2}}; }

TEST(Group, ObeysTheAxioms) {
  examples::Random random;
  for (const Group& group : {examples::symmetric_group(7), examples::dicyclic(999).tabulated()}) {
    const auto any = [&] {
      return static_cast<Element>(random.below(static_cast<Int>(group.order())));
    };
    for (int i = 0; i < 1000; ++i) {
      const Element x = any();
      const Element y = any();
      const Element z = any();
      EXPECT_EQ(group.product(group.product(x, y), z), group.product(x, group.product(y, z)));
      EXPECT_EQ(group.product(group.inverse(x), group.product(x, y)), y);
    }
  }
}

// Of order 2^rank.
PcRelations elementary_abelian_times_q8(Index rank) {
  return {Integers(rank, 2), [&](Index j, Index i) {
            Word word(rank);
            if (i < j) word[j] = 1;
            if (j < 2) word[2] = 1;
            return word;
          }};
}

TEST(Cosets, RightOnesCarryThePermutationAction) {
  const Group group = examples::symmetric_group(5);
  const Closure sylow = sylow_subgroup(group, Subgroup::whole(group), 2);
  const RightCosets cosets(group, sylow.subgroup());
  ASSERT_EQ(cosets.count(), 15);
  for (Element x = 0; x < group.order(); ++x) {
    const Element y = (7 * x + 3) % 120;
    const auto [between, first] = cosets.step(x % 15, x);
    const auto [end, second] = cosets.step(between, y);
    const auto [direct, both] = cosets.step(x % 15, group.product(x, y));
    EXPECT_TRUE(sylow.contains(first));
    EXPECT_EQ(direct, end);
    EXPECT_EQ(both, group.product(first, second));
  }
}

TEST(DefiningGroup, IsConsistentAndHasTheOrderOfItsPresentation) {
  examples::Random random;
  for (Int trial = 0; trial < 50; ++trial) {
    const Presentation presentation = random.algebra().presentation;
    const Collector group(defining_group(presentation));
    EXPECT_NO_THROW(group.check_consistency());
    EXPECT_EQ(group.relations().order(), presentation.n * presentation.degree());
  }
}

TEST(Group, RefusesWhatIsNoGroup) {
  EXPECT_THROW(Group(3, {{1, 1, 0}}), InputError);
  EXPECT_THROW(Group(3, {{1, 0, 2}}), InputError);
  EXPECT_THROW(Group(3, {{1, 0, 2}, {2, 1, 0}}), InputError);
  const PcRelations inconsistent({2, 5}, [](Index j, Index i) { return Word{0, i < j ? 2 : 0}; });
  EXPECT_THROW(inconsistent.tabulated(), InputError);
  EXPECT_THROW(elementary_abelian_times_q8(21).tabulated(), InputError);
}

TEST(Classes, CentralisersAndNormalisers) {
  const Group group = examples::symmetric_group(6);
  const Classes classes(group);
  EXPECT_EQ(classes.count(), 11);
  for (Element x = 0; x < group.order(); x += 7) {
    const Int generators = UnitSubgroup::all(std::ssize(group.powers(x))).order();
    EXPECT_EQ(classes.normaliser(x).subgroup().order(),
              generators * classes.centraliser_order(classes.class_of(x)));
  }
}

TEST(Components, OfTheQuaternionGroup) {
  EXPECT_EQ(signature(rational_components(examples::dicyclic(2).tabulated())),
            (Signature{{{1, 1, {}}, 4}, {{2, 1, ramified_at(2)}, 1}}));
}

TEST(Components, OnWhichARootIsFaithful) {
  EXPECT_EQ(signature(rational_components(examples::dicyclic(3).tabulated(), 1)),
            (Signature{{{2, 1, ramified_at(3)}, 1}}));
  EXPECT_THROW(rational_components(examples::dicyclic(3).tabulated(), 6), InputError);
}

TEST(Components, OfAResidue) {
  EXPECT_EQ(signature(rational_components(examples::special_linear_group(5))),
            (Signature{{{1, 1, {}}, 1},
                       {{2, 5, {{infinite_prime, 2}}}, 1},
                       {{3, 5, {}}, 1},
                       {{4, 1, {}}, 1},
                       {{4, 1, ramified_at(3)}, 1},
                       {{5, 1, {}}, 1},
                       {{6, 1, ramified_at(2)}, 1}}));
}

TEST(Components, ThroughLargeKernels) {
  EXPECT_EQ(signature(rational_components(elementary_abelian_times_q8(12).tabulated())),
            (Signature{{{1, 1, {}}, 2048}, {{2, 1, ramified_at(2)}, 512}}));
}

TEST(Components, OverALargerField) {
  const std::vector<Component> rational = rational_components(examples::dicyclic(5).tabulated());
  EXPECT_EQ(signature(extend_components(rational, AbelianField::cyclotomic(5))),
            (Signature{{{1, 5, {}}, 2}, {{1, 20, {}}, 1}, {{2, 5, {}}, 4}}));
}

TEST(Components, StopWhenAsked) {
  const Group group = examples::symmetric_group(5);
  interrupt_requested = [] { return true; };
  EXPECT_THROW(rational_components(group), Interrupted);
  interrupt_requested = nullptr;
}

TEST(DefectGroups, OfClasses) {
  const Group group = examples::symmetric_group(5);
  const Classes classes(group);
  std::map<Int, Index> by_element_order;
  for (Index c = 0; c < classes.count(); ++c) {
    if (classes.element_order(c) % 2 == 0) continue;
    by_element_order[classes.element_order(c)] =
        class_defect_group(classes, classes.representative(c), 2).order();
  }
  EXPECT_EQ(by_element_order, (std::map<Int, Index>{{1, 8}, {3, 2}, {5, 1}}));
}

TEST(DefectGroups, CandidatesAreSylowIntersections) {
  EXPECT_EQ(possible_defect_groups(examples::symmetric_group(5), 2, 2).size(), 1);
  EXPECT_EQ(possible_defect_groups(examples::symmetric_group(5), 2, 4).size(), 0);
  // The trivial group is Sylow in the centraliser of a 3-cycle, but S4 has a normal 2-subgroup.
  EXPECT_EQ(possible_defect_groups(examples::symmetric_group(4), 2, 1).size(), 0);
}

}  // namespace
}  // namespace schur
