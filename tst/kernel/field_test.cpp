#include <gtest/gtest.h>

#include "arith/errors.hpp"
#include "examples.hpp"
#include "field/cyclic_extension.hpp"
#include "field/cyclotomic.hpp"
#include "field/reciprocity.hpp"

namespace schur {
namespace {

using examples::field;

TEST(AbelianField, FindsItsConductor) {
  EXPECT_EQ(field(5, {2}), AbelianField::rationals());
  EXPECT_EQ(AbelianField::cyclotomic(6), AbelianField::cyclotomic(3));
  EXPECT_EQ(field(24, {7, 17}).conductor(), 8);
}

TEST(AbelianField, DegreesOfCompositumAndIntersection) {
  examples::Random random;
  for (int i = 0; i < 200; ++i) {
    const AbelianField f = random.field();
    const AbelianField k = random.field();
    EXPECT_EQ(f.compositum(k).degree() * f.intersection(k).degree(), f.degree() * k.degree());
    EXPECT_TRUE(f.compositum(k).contains(k) && k.contains(f.intersection(k)));
  }
}

TEST(Reciprocity, CyclotomicFields) {
  EXPECT_EQ(splitting(AbelianField::cyclotomic(7), 2), (Splitting{1, 3, 2}));
  EXPECT_EQ(splitting(AbelianField::cyclotomic(120), 5), (Splitting{4, 2, 4}));
  EXPECT_EQ(splitting(AbelianField::cyclotomic(120), AbelianField::cyclotomic(12), 5),
            (Splitting{4, 1, 2}));
}

TEST(Reciprocity, QuadraticFieldsFollowTheLegendreSymbol) {
  for (const Int p : {2, 3, 7, 11, 13, 19, 29, 31}) {
    EXPECT_EQ(splitting(field(5, {4}), p).splitting_degree, p * p % 5 == 1 ? 2 : 1);
  }
}

TEST(Reciprocity, SplitSubextension) {
  EXPECT_EQ(split_subextension(AbelianField::rationals(), 60, 5), AbelianField::cyclotomic(4));
  EXPECT_EQ(split_subextension(field(5, {4}), 70, 2), field(35, {4, 9, 11}));
  examples::Random random;
  for (int i = 0; i < 100; ++i) {
    const AbelianField base = random.field();
    const Int n = 1 + random.below(100);
    const Int p = random.among({2, 3, 5, 7});
    const Int g = splitting(base.compositum(AbelianField::cyclotomic(n)), base, p).splitting_degree;
    EXPECT_EQ(splitting(split_subextension(base, n, p), base, p), (Splitting{1, 1, g}));
  }
}

TEST(Reciprocity, LabelsOfPrimes) {
  EXPECT_EQ(prime_labels(AbelianField::cyclotomic(7), 2), (Integers{1, 3}));
  EXPECT_EQ(prime_labels(field(16, {15}), infinite_prime), (Integers{1, 3, 5, 7}));
}

TEST(Cyclotomic, GeneratesItsField) {
  EXPECT_EQ(Cyclotomic({0, 1, 1, 0, 1, 0, 0}).field(), field(7, {2}));
  EXPECT_EQ(Cyclotomic({0, 1, 1, 1, 1}).field(), AbelianField::rationals());
}

TEST(Cyclotomic, GaussSumSquaresToThePrime) {
  const BigInt modulus = big_power(10, 30);
  const Cyclotomic sum = Cyclotomic({0, 1, -1, -1, 1}).modulo(modulus);
  EXPECT_EQ(sum.power(2, modulus), Cyclotomic::integer(5, 5));
}

TEST(CyclicExtension, TakesTheLeastGenerator) {
  const CyclicExtension extension(AbelianField::cyclotomic(4), AbelianField::cyclotomic(20), {});
  EXPECT_EQ(extension.generator(), 13);
  EXPECT_EQ(extension.logarithm(17), 3);
  EXPECT_THROW(CyclicExtension(AbelianField::rationals(), AbelianField::cyclotomic(8), {}),
               InputError);
  EXPECT_THROW(CyclicExtension(AbelianField::rationals(), AbelianField::cyclotomic(5), 4),
               InputError);
}

}  // namespace
}  // namespace schur
