#include <gtest/gtest.h>

#include <random>

#include "lattice/saturation.hpp"
#include "linear/solving.hpp"
#include "module/homomorphisms.hpp"

namespace schur {
namespace {

Matrix matrix_of(const std::vector<Integers>& rows) {
  IntegerMatrix matrix(rows.size(), rows.front().size());
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < matrix.columns(); ++j) matrix.set(i, j, rows[i][j]);
  }
  return Matrix(std::move(matrix));
}

// With one generator, over Q.
Module module_of(const Matrix& matrix) {
  return {Scalars(std::make_shared<NumberField>(AbelianField::rationals())), Matrices{matrix}};
}

TEST(Operator, MultipliesAlikeInBothForms) {
  Chance source;
  for (const BigInt& prime :
       {BigInt(2), BigInt(65537), BigInt((Int{1} << 62) - 57), big_power(2, 89) - 1}) {
    ModularMatrix dense(300, 300, prime);
    std::vector<Operator::Entry> entries;
    for (std::uint32_t k = 0; k < 600; ++k) {
      entries.push_back({k / 2, k * 7 % 300, prime - 1 - k % prime});
      dense.set(k / 2, k * 7 % 300, entries.back().residue);
    }
    const Operator sparse(300, prime, entries);
    const ModularMatrix vectors = ModularMatrix::random(19, 300, prime, source);
    EXPECT_TRUE(vectors * sparse == vectors * dense);
    EXPECT_TRUE(sparse.transposed().dense() == transposed(dense));
  }
}

TEST(Saturation, FindsAllIntegerVectors) {
  const Matrix basis = matrix_of({{7, 12, 1, 0}, {30, -5, 0, 1}});
  const Matrix found(short_integer_vectors(echelon_form(basis).rows));
  const Matrix change = columns_of(found, {2, 3});
  EXPECT_EQ(change * basis, found);
  EXPECT_TRUE(is_integral(inverse(change)));
}

TEST(Homomorphisms, SplitAHomogeneousModuleInALargeBasis) {
  const Matrix turn = matrix_of({{0, 1}, {-1, -1}});
  const Matrix change =
      matrix_of({{1, 0, 0, 0}, {Int{1} << 50, 1, 0, 0}, {3, Int{1} << 40, 1, 0}, {1, 2, 3, 1}});
  const Matrix twice = change * block_diagonal({turn, turn}) * inverse(change);
  const auto maps = homomorphisms(module_of(turn), module_of(twice), 4, 2);
  ASSERT_TRUE(maps.has_value());
  const Matrix basis = stacked(*maps);
  EXPECT_EQ(basis * twice * inverse(basis), block_diagonal({turn, turn}));
  EXPECT_FALSE(homomorphisms(module_of(turn), module_of(twice), 5, 2));
}

TEST(Homomorphisms, AreCheckedPastOnePrime) {
  const Module turn = module_of(matrix_of({{0, 1}, {-1, -1}}));
  const Matrix near = matrix_of({{1, large_prime()}, {0, 1}});
  EXPECT_TRUE(are_homomorphisms(turn, turn, {identity_matrix(2)}));
  EXPECT_FALSE(are_homomorphisms(turn, turn, {near}));
}

}  // namespace
}  // namespace schur
