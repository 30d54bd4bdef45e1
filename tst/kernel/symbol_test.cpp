#include <gtest/gtest.h>

#include "arith/errors.hpp"
#include "brauer/norm_residue.hpp"
#include "brauer/real_sign.hpp"
#include "examples.hpp"

namespace schur {
namespace {

using Invariants = std::vector<Invariant>;

Place at(Int p) { return RationalPrime{p, least_primitive_root(p)}; }

Scalar rational(const BigInt& a) { return {AbelianField::rationals(), Cyclotomic::integer(a), 1}; }

TEST(HilbertSymbol, ObeysTheProductFormula) {
  for (Int a = -12; a <= 12; ++a) {
    for (Int b = -12; b <= 12; ++b) {
      if (a * b == 0) continue;
      Invariant sum = quaternion_invariants(a, rational(b), {})[0];
      for (const Int p : {2, 3, 5, 7, 11})
        sum = sum + quaternion_invariants(a, rational(b), at(p))[0];
      EXPECT_TRUE(sum.is_zero());
    }
  }
  EXPECT_EQ(quaternion_invariants(-1, rational(-1), at(2)), (Invariants{{1, 2}}));
}

TEST(HilbertSymbol, AtALargePrime) {
  const BigInt mersenne = big_power(2, 127) - 1;
  EXPECT_EQ(quaternion_invariants(-1, rational(mersenne), RationalPrime{mersenne, 0}),
            (Invariants{{1, 2}}));
}

TEST(CyclicAlgebra, FrobeniusAndAUniformiserGiveOneOverTheDegree) {
  const CyclicExtension extension(AbelianField::rationals(), AbelianField::cyclotomic(5), 2);
  EXPECT_EQ(cyclic_invariants(extension, rational(2), at(2)), (Invariants{{1, 4}}));
  EXPECT_EQ(cyclic_invariants(extension, rational(2), at(5)), (Invariants{{3, 4}}));
}

// E(4) is 2 modulo the standard prime above 5, so that prime divides 2 - i and not 2 + i.
TEST(LocalNorm, TellsThePrimesApart) {
  const Scalar scalar(AbelianField::cyclotomic(4), Cyclotomic({2, -1, 0, 0}), 1);
  const std::vector<PadicNumber> norms = local_norms(scalar, {5, 2}, 1);
  EXPECT_EQ(norms[0].valuation, 1);
  EXPECT_EQ(norms[1].valuation, 0);
}

// Above 2 the first period, (-1 + sqrt(-7))/2, has the residues 0 and 1. The least comes first.
TEST(LocalNorm, PeriodsChooseTheStandardPrime) {
  const Scalar period(examples::field(7, {2}), Cyclotomic({0, 1, 1, 0, 1, 0, 0}), 1);
  EXPECT_EQ(local_norms(period, {2, 1}, 1)[0].valuation, 1);
}

TEST(Scalar, MustBeANonZeroMemberOfTheField) {
  EXPECT_THROW(Scalar(AbelianField::cyclotomic(3), Cyclotomic({1, 1, 1}), 1), InputError);
  EXPECT_THROW(Scalar(examples::field(5, {4}), Cyclotomic({0, 1, 0, 0, 0}), 1), InputError);
}

// p - q sqrt(2) alternates in sign along the convergents, and soon is far below any fixed
// precision.
TEST(RealSign, OfTinyNumbers) {
  BigInt p = 1;
  BigInt q = 1;
  for (int i = 0; i < 300; ++i) {
    EXPECT_EQ(is_negative(Cyclotomic({p, -q, 0, q, 0, 0, 0, 0})), i % 2 == 0);
    p += 2 * q;
    q = p - q;
  }
}

}  // namespace
}  // namespace schur
