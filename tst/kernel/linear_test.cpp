#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "arith/errors.hpp"
#include "linear/blas.hpp"
#include "linear/product.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

Matrix drawn_matrix(std::mt19937_64& random, Index rows, Index columns) {
  IntegerMatrix matrix(rows, columns);
  for (Index i = 0; i < rows; ++i) {
    for (Index j = 0; j < columns; ++j) matrix.set(i, j, static_cast<Int>(random() % 2001) - 1000);
  }
  return Matrix(matrix, random() % 30 + 1);
}

TEST(Solving, InvertsOnBothSidesOfTheCrossover) {
  std::mt19937_64 random(1);
  for (const Index size : {1, 15, 16, 40}) {
    const Matrix matrix = drawn_matrix(random, size, size);
    EXPECT_EQ(inverse(matrix) * matrix, identity_matrix(size));
  }
  EXPECT_THROW(inverse(Matrix(20, 20)), InternalError);
}

TEST(Solving, FindsNullSpaces) {
  std::mt19937_64 random(2);
  for (const Index rank : {0, 3, 20, 30}) {
    const Matrix matrix = drawn_matrix(random, 30, rank) * drawn_matrix(random, rank, 35);
    const Matrix kernel = null_space(matrix);
    EXPECT_EQ(echelon_form(kernel).pivots.size(), 30 - rank);
    EXPECT_EQ(kernel * matrix, Matrix(30 - rank, 35));
  }
}

TEST(Solving, SurvivesAnUnluckyPrime) {
  const Matrix one = identity_matrix(1);
  const Matrix multiple = scaled(one, large_prime());
  EXPECT_EQ(null_space(block_diagonal({multiple, identity_matrix(20)})).rows(), 0);
  EXPECT_EQ(echelon_form(side_by_side({multiple, one})).pivots, std::vector<Index>{0});
}

TEST(Solving, KeepsAFrameForManyCalls) {
  std::mt19937_64 random(3);
  const Matrix basis = drawn_matrix(random, 70, 70);
  const Frame frame(basis);
  for (const Index rows : {1, 80}) {
    const Matrix x = drawn_matrix(random, rows, 70);
    EXPECT_EQ(frame.coordinates(x * basis), x);
  }
  EXPECT_THROW(Frame(Matrix(3, 3)).coordinates(identity_matrix(3)), InternalError);
}

// The largest entries come with one sign, so that the sums reach their bound.
IntegerMatrix extreme_matrix(Chance& chance, Index rows, Index columns, Int bits, bool is_random) {
  IntegerMatrix matrix(rows, columns);
  const BigInt largest = big_power(2, bits) - 1;
  for (Index i = 0; i < rows; ++i) {
    for (Index j = 0; j < columns; ++j)
      matrix.set(
          i, j,
          is_random ? BigInt(chance() >> 1U) % (2 * largest + 1) - largest : largest - (i + j) % 2);
  }
  return matrix;
}

IntegerMatrix plain_product(const IntegerMatrix& left, const IntegerMatrix& right,
                            const BigInt& modulus) {
  IntegerMatrix result(left.rows(), right.columns());
  fmpz_mat_mul_classical(result.raw(), left.raw(), right.raw());
  if (modulus != 0) fmpz_mat_scalar_mod_fmpz(result.raw(), result.raw(), modulus.raw());
  return result;
}

TEST(Product, EachVariantAgreesWithThePlainOne) {
  using enum ProductMethod;
  Chance chance(1);
  for (const Int first : {1, 9, 10, 23, 24, 25, 41, 58, 70}) {
    for (const Int second : {1, 9, 10, 24, 25, 40, 58}) {
      const IntegerMatrix left = extreme_matrix(chance, 5, 63, first, first % 2 == 1);
      const IntegerMatrix right = extreme_matrix(chance, 63, 7, second, second % 2 == 1);
      for (const BigInt& modulus :
           {BigInt(0), BigInt(3), BigInt(large_prime()), big_power(3, 50)}) {
        const IntegerMatrix expected = plain_product(left, right, modulus);
        for (const ProductMethod method : {cheapest, by_rows, by_columns, by_blas, by_flint}) {
          if (method != by_blas || first <= 58) {
            EXPECT_TRUE(product(left, right, modulus, method) == expected)
                << first << ' ' << second;
          }
        }
      }
    }
  }
}

const BigIntegers& some_primes() {
  static const BigIntegers primes{
      2, 3, 251, Primes{1}.next(), large_prime(), (Int{1} << 62) - 57, big_power(2, 89) - 1};
  return primes;
}

// The first product is large enough to bring BLAS in.
TEST(Product, OfResiduesAgreesWithThePlainOne) {
  Chance chance(2);
  const ModularMatrix large = ModularMatrix::random(500, 500, 251, chance);
  EXPECT_TRUE((large * large).residues() == plain_product(large.residues(), large.residues(), 251));
  for (const BigInt& prime : some_primes()) {
    for (const Index inner : {1, 64, 131}) {
      const ModularMatrix left = ModularMatrix::random(70, inner, prime, chance);
      const ModularMatrix right = ModularMatrix::random(inner, 129, prime, chance);
      EXPECT_TRUE((left * right).residues() ==
                  plain_product(left.residues(), right.residues(), prime));
    }
  }
}

TEST(Product, AFaultyBlasIsCaught) {
  FloatingMatrix<double> square(40, 40);
  for (Index k = 0; k < 1600; ++k) square.entries[k] = static_cast<double>(k * k % 101) - 50;
  const FloatingMatrix<double> result = blas_product(square, square);
  EXPECT_TRUE(is_product(square, square, result));
  for (const double error : {1.0, -0x1p40, std::nan("")}) {
    const double right = std::exchange(result.row(17)[3], result.row(17)[3] + error);
    EXPECT_FALSE(is_product(square, square, result));
    result.row(17)[3] = right;
  }
}

TEST(Subspace, GrowsAlikeByRowsAndByBlocks) {
  Chance chance(3);
  for (const BigInt& prime : some_primes()) {
    const ModularMatrix rows = ModularMatrix::random(150, 90, prime, chance) *
                               ModularMatrix::random(90, 140, prime, chance);
    const Subspace whole(rows);
    Subspace grown(140, prime);
    for (Index i = 0; i < rows.rows(); ++i) grown.add(row_of(rows, i));
    EXPECT_EQ(whole.dimension(), 90);
    EXPECT_TRUE(grown.basis() == whole.basis());
    EXPECT_TRUE(columns_of(rows, whole.pivots()) * whole.basis() == rows);
    EXPECT_EQ(kernel(rows).dimension(), 60);
    EXPECT_TRUE((kernel(rows).basis() * rows).is_zero());
    const ModularMatrix map = ModularMatrix::random(140, 30, prime, chance);
    const Subspace part = whole.killed_by(whole.basis() * map);
    EXPECT_EQ(part.dimension(), 60);
    EXPECT_TRUE(whole.contains(part.basis()) && (part.basis() * map).is_zero());
  }
}

TEST(Subspace, BringsAFactorOfItsModulusToLight) {
  try {
    const Subspace span(ModularMatrix::row({14, 1}, 35));
    ADD_FAILURE();
  } catch (const FactorFound& found) {
    EXPECT_EQ(found.factor, 7);
  }
}

TEST(Subspace, FindsTheDependenceOfAKrylovSequence) {
  const auto rotate = [](const ModularMatrix& v) { return columns_of(v, {2, 0, 1}); };
  EXPECT_EQ(krylov(ModularMatrix::row({1, 0, 0}, 7), rotate).polynomial, (BigIntegers{6, 0, 0, 1}));
}

}  // namespace
}  // namespace schur
