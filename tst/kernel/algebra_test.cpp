#include <gtest/gtest.h>

#include "arith/errors.hpp"
#include "brauer/central_form.hpp"
#include "brauer/janusz.hpp"
#include "brauer/local_invariants.hpp"
#include "brauer/localisation.hpp"
#include "brauer/operations.hpp"
#include "brauer/rescaling.hpp"
#include "brauer/symbol_group.hpp"
#include "examples.hpp"
#include "field/reciprocity.hpp"

namespace schur {
namespace {

using examples::algebra;
using examples::field;

template <class Law>
void for_random_algebras(Law law) {
  examples::Random random;
  int division_algebras = 0;
  for (int i = 0; i < 400; ++i) {
    const CyclotomicAlgebra a = random.algebra();
    const BrauerClass brauer = brauer_class(a);
    division_algebras += brauer.index() > 1 ? 1 : 0;
    law(a, brauer, random);
  }
  EXPECT_GT(division_algebras, 50);
}

TEST(Presentation, RefusesWhatIsNoAlgebra) {
  const AbelianField rationals = AbelianField::rationals();
  EXPECT_THROW(algebra(field(7, {2}), 6, {{3, 2, 3}}), InputError);
  EXPECT_THROW(algebra(AbelianField::cyclotomic(4), 4, {{2, 3, 2}}), InputError);
  EXPECT_THROW(algebra(rationals, 4, {{2, 3, 1}}), InputError);
  EXPECT_THROW(algebra(rationals, 12, {{2, 5, 0}}), InputError);
  EXPECT_THROW(algebra(rationals, 12, {{2, 5, 0}, {2, 7, 0}}, {3}), InputError);
}

TEST(LocalInvariants, Signs) {
  EXPECT_EQ(brauer_class(algebra(AbelianField::cyclotomic(4), 20, {{4, 13, 5}})).invariant(5),
            Invariant(3, 4));
  EXPECT_EQ(brauer_class(algebra(AbelianField::cyclotomic(3), 21, {{6, 19, 7}})).invariant(7),
            Invariant(2, 3));
}

TEST(LocalInvariants, HamiltonsQuaternions) {
  EXPECT_EQ(brauer_class(algebra(AbelianField::rationals(), 4, {{2, 3, 2}})).local_indices(),
            (LocalIndices{{2, 2}, {infinite_prime, 2}}));
}

TEST(LocalInvariants, AddUpToAnInteger) {
  for_random_algebras([](const auto&, const BrauerClass& brauer, auto&) {
    Invariant sum;
    for (const auto& [p, invariant] : brauer.invariants()) {
      for (const Int t : prime_labels(brauer.centre(), p))
        sum = sum + brauer.invariant_at_conjugate(p, t);
    }
    EXPECT_TRUE(sum.is_zero());
  });
}

TEST(LocalInvariants, GrowByTheLocalDegree) {
  for_random_algebras([](const CyclotomicAlgebra& a, const BrauerClass& brauer, auto& random) {
    const AbelianField larger = a.centre.compositum(random.field());
    BrauerClass expected(larger);
    for (const auto& [p, invariant] : brauer.invariants()) {
      expected.add(p, invariant * local_degree(larger, a.centre, p));
    }
    EXPECT_EQ(brauer_class(extend_scalars(a, larger)), expected);
  });
}

TEST(LocalInvariants, AddInTensorProducts) {
  for_random_algebras([](const CyclotomicAlgebra& a, BrauerClass sum, auto& random) {
    const CyclotomicAlgebra b = random.algebra(a.centre, random.among({12, 20, 21, 52}));
    const BrauerClass other = brauer_class(b);
    for (const auto& [p, invariant] : other.invariants()) sum.add(p, invariant);
    EXPECT_EQ(brauer_class(tensor_product(a.centre, {a, b})), sum);
  });
}

TEST(LocalInvariants, IgnoreTheChoiceOfSymbols) {
  for_random_algebras([](const CyclotomicAlgebra& a, const BrauerClass& brauer, auto& random) {
    const Int n = a.presentation.n;
    const SymbolGroup group(a.presentation);
    std::vector<CyclicFactor> basis = a.presentation.galois_basis();
    std::vector<Symbol> symbols;
    for (Index i = 0; i < basis.size(); ++i) {
      // The orders fall, so a generator may be inverted, and multiplied by the next.
      const Int next = i + 1 < basis.size() ? basis[i + 1].generator : 1;
      basis[i].generator = mul_mod(inverse_mod(basis[i].generator, n), next, n);
      symbols.push_back(
          group.product(group.acting_as(basis[i].generator), group.root_of_unity(random.below(n))));
    }
    const Presentation other =
        read_presentation(n, basis, group, symbols, SymbolGroup::root_exponent);
    EXPECT_EQ(brauer_class(CyclotomicAlgebra::checked(a.centre, other)), brauer);
  });
}

TEST(Rescaling, KeepsTheClass) {
  for_random_algebras([](const CyclotomicAlgebra& a, const BrauerClass& brauer, auto&) {
    EXPECT_EQ(brauer_class(CyclotomicAlgebra::checked(a.centre, simplify(a).presentation)), brauer);
  });
}

TEST(Rescaling, SplitsOffMatrices) {
  const CyclotomicAlgebra a = algebra(AbelianField::rationals(), 20, {{2, 11, 0}, {4, 3, 10}}, {0});
  EXPECT_EQ(simplify(a).presentation, (Presentation{10, {{4, 3, 5}}, {}}));
}

TEST(CentralForm, HasThePrimaryPartOfTheClass) {
  for_random_algebras([](const CyclotomicAlgebra& a, const BrauerClass& brauer, auto&) {
    for (const Int q : prime_divisors(brauer.index())) {
      const BrauerClass part =
          brauer_class(CyclotomicAlgebra::checked(a.centre, central_form(a, q).presentation));
      for (const Int p : prime_divisors(2 * a.presentation.n)) {
        EXPECT_EQ(part.invariant(p), brauer.invariant(p).primary_part(q));
      }
    }
  });
}

// From the fuzzer. A part of this class deflates to a factor set that is not of prime power order.
TEST(CentralForm, AfterADeflationThatMixesThePrimes) {
  const CyclotomicAlgebra a = algebra(AbelianField::cyclotomic(135), 1674, {{30, 1243, 279}});
  for (const Int q : {2, 3}) {
    EXPECT_EQ(brauer_class(central_form(a, q)).invariant(31),
              brauer_class(a).invariant(31).primary_part(q));
  }
}

TEST(Janusz, AtOddPrimes) {
  EXPECT_EQ(cyclic_local_index(algebra(AbelianField::cyclotomic(4), 20, {{4, 13, 15}}), 5), 4);
  // Only the part of the root of unity of order prime to p counts.
  EXPECT_EQ(cyclic_local_index(algebra(AbelianField::cyclotomic(3), 9, {{3, 4, 3}}), 3), 1);
}

TEST(Janusz, AtTwo) {
  EXPECT_EQ(cyclic_local_index(algebra(AbelianField::cyclotomic(7), 28, {{2, 15, 14}}), 2), 2);
  EXPECT_EQ(cyclic_local_index(algebra(field(8, {7}), 8, {{2, 7, 4}}), 2), 1);
}

TEST(Janusz, AgreesWithTheDirectRoute) {
  for_random_algebras([](const CyclotomicAlgebra& a, const BrauerClass& brauer, auto&) {
    if (a.presentation.rank() > 1) return;
    for (const Int p : Integers{2, 3, 5, 7, 13, 17, infinite_prime}) {
      EXPECT_EQ(cyclic_local_index(a, p), brauer.invariant(p).order());
    }
  });
}

TEST(Localisation, IsolatesOnePrimePart) {
  for_random_algebras([](const CyclotomicAlgebra& a, const BrauerClass& brauer, auto&) {
    for (const Int p : prime_divisors(a.presentation.n)) {
      for (const Int q : {2, 3}) {
        EXPECT_EQ(brauer_class(localise(a, p, q)).invariant(p).order(),
                  p_part(brauer.invariant(p).order(), q));
      }
    }
  });
}

TEST(Localisation, NormReductionLeavesTwoGenerators) {
  for_random_algebras([](const CyclotomicAlgebra& a, const BrauerClass& brauer, auto&) {
    const CyclotomicAlgebra reduced = norm_reduction(localise(a, 2, 2));
    EXPECT_LE(reduced.presentation.rank(), 2);
    EXPECT_EQ(brauer_class(reduced).invariant(2), brauer.invariant(2));
  });
}

}  // namespace
}  // namespace schur
