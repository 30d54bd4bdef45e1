#include <gtest/gtest.h>

#include <random>

#include "linear/echelon.hpp"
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
  const Matrix multiple = scaled(one, next_large_prime());
  EXPECT_EQ(null_space(block_diagonal({multiple, identity_matrix(20)})).rows(), 0);
  EXPECT_EQ(echelon_form(side_by_side({multiple, one})).pivots, std::vector<Index>{0});
}

TEST(Echelon, FindsTheDependenceOfAKrylovSequence) {
  std::vector<Integers> krylov{{1, 0, 0}};
  const auto rotate = [](const Integers& v) { return Integers{v[2], v[0], v[1]}; };
  EXPECT_EQ(krylov_polynomial(krylov, 7, rotate), (Integers{6, 0, 0, 1}));
}

}  // namespace
}  // namespace schur
