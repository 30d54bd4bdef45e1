#include <gtest/gtest.h>
#include <sys/resource.h>

#include <cstdlib>
#include <limits>
#include <new>

#include "arith/big_integer.hpp"
#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "arith/modular.hpp"
#include "arith/polynomials.hpp"
#include "linear/modular_matrix.hpp"
#include "linear/rational_matrix.hpp"

namespace schur {
namespace {

TEST(BigInt, AgreesWithMachineIntegers) {
  for (const Int x : {-1000003, -7, -1, 0, 1, 6, 999999}) {
    for (const Int y : {-5, -1, 2, 7}) {
      EXPECT_EQ(BigInt(x) * y - x + y, x * y - x + y);
      EXPECT_EQ(BigInt(x) / y, x / y);
      EXPECT_EQ(BigInt(x) % y, x % y);
      EXPECT_EQ(BigInt(x) < y, x < y);
    }
    EXPECT_EQ(BigInt(x) >> 2, x >> 2);
    EXPECT_EQ(residue(x, 7), mod(x, 7));
  }
}

TEST(BigInt, CrossesTheEndOfAWord) {
  const long long least = std::numeric_limits<long long>::min();
  EXPECT_EQ(BigInt(least).to_int(), least);
  EXPECT_FALSE((-BigInt(least)).fits_int());
  EXPECT_EQ(BigInt(std::numeric_limits<Index>::max()) + 1, BigInt(1) << 64);
  EXPECT_EQ((BigInt(1) << 64) - big_power(2, 64), 0);
  EXPECT_EQ(text(-big_power(10, 20)), "-100000000000000000000");
  const BigInt p = big_power(2, 127) - 1;
  EXPECT_TRUE(is_probable_prime(p));
  EXPECT_EQ(big_pow_mod(-3, -2, p) * 9 % p, 1);
  EXPECT_EQ(legendre_symbol(-1, p), -1);
  EXPECT_THROW(big_pow_mod(2, -1, 4), InternalError);
  EXPECT_THROW(p / 0, InternalError);
}

TEST(BigInt, RefusesAResultPastTheLimitBeforeComputingIt) {
  EXPECT_THROW(big_power(3, Int{1} << 62), InputError);
  EXPECT_THROW(BigInt(1) << limits::bits_in_one_step, InputError);
  EXPECT_THROW(is_probable_prime((BigInt(1) << limits::tested_bits) + 1), InputError);
  EXPECT_THROW(is_proved_prime((BigInt(1) << 2203) - 1), InputError);
  EXPECT_THROW(IntegerMatrix(1 << 20, 1 << 20), InputError);
}

// The sanitizer's shadow memory does not fit under such a limit, and only Linux enforces one.
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SCHUR_UNDER_CLANG_ASAN
#endif
#endif
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__) && !defined(SCHUR_UNDER_CLANG_ASAN)
[[noreturn]] void square_until_memory_ends() {
  const rlimit limit{400 << 20, 400 << 20};
  setrlimit(RLIMIT_AS, &limit);
  BigInt x = BigInt(1) << 1000;
  try {
    while (true) x <<= x.bits();
  } catch (const std::bad_alloc&) {
  }
  try {
    x *= x;
  } catch (const std::bad_alloc&) {
    std::_Exit(x.bits() > 1000 ? 0 : 1);
  }
  std::_Exit(1);
}

[[noreturn]] void copy_until_memory_ends() {
  const rlimit limit{400 << 20, 400 << 20};
  setrlimit(RLIMIT_AS, &limit);
  const BigInt x = BigInt(1) << 100000;
  try {
    const BigIntegers copies(100000, x);
  } catch (const std::bad_alloc&) {
    std::_Exit(0);
  }
  std::_Exit(1);
}

TEST(BigInt, ThrowsWhenMemoryRunsOut) {
  EXPECT_EXIT(copy_until_memory_ends(), testing::ExitedWithCode(0), "");
  EXPECT_EXIT(square_until_memory_ends(), testing::ExitedWithCode(0), "");
}
#endif

TEST(Matrices, AreCopiedAndMovedAsValues) {
  IntegerMatrix shear(2, 2);
  fmpz_mat_one(shear.raw());
  shear.set(0, 1, big_power(10, 30));
  IntegerMatrix copy = shear;
  shear = shear * shear;
  EXPECT_EQ(shear.get(0, 1), 2 * copy.get(0, 1));
  const IntegerMatrix moved = std::move(copy);
  copy = shear;
  EXPECT_TRUE(copy == shear);
  EXPECT_FALSE(moved == shear);

  const Matrix fraction = scaled(identity_matrix(1), 4, -6);
  EXPECT_EQ(Matrix(fraction).numerators().get(0, 0), -2);
  EXPECT_EQ(fraction.denominator(), 3);

  ModularMatrix scalar(1, 1, 7);
  scalar.set(0, 0, -3);
  EXPECT_EQ((scalar * scalar).get(0, 0), 2);
}

TEST(Polynomials, MultiplyAndShowTheirRoots) {
  const IntegerPolynomial product = IntegerPolynomial({1, 1}) * IntegerPolynomial({-1, 1, 0});
  EXPECT_EQ(product.degree(), 2);
  EXPECT_EQ(product.coefficient(0), -1);
  EXPECT_EQ(product.coefficient(5), 0);
  EXPECT_EQ(ModularPolynomial(13, {0, 0, 1, 0, 1}).roots(), (Integers{0, 5, 8}));
  EXPECT_EQ(ModularPolynomial(7, {1, 0, 1}).roots(), Integers());
}

// x^4 - 10x^2 + 1 splits modulo every prime.
TEST(IntegerPolynomial, KnowsIfItIsIrreducible) {
  EXPECT_TRUE(IntegerPolynomial({1, 0, -10, 0, 1}).is_irreducible());
  EXPECT_TRUE(IntegerPolynomial({4, 0, 2}).is_irreducible());
  EXPECT_FALSE(IntegerPolynomial({4, 0, 0, 0, 1}).is_irreducible());
  EXPECT_FALSE(IntegerPolynomial({1, 2, 1}).is_irreducible());
  EXPECT_FALSE(IntegerPolynomial().is_irreducible());
}

}  // namespace
}  // namespace schur
