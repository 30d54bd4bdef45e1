#include <gtest/gtest.h>

#include <random>

#include "linear/saturation.hpp"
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
SparseModule module_of(const Matrix& matrix) {
  SparseModule module{reshaped(matrix, 1), {SparseModule::Rows(matrix.rows())}};
  for (std::uint32_t i = 0; i < matrix.rows(); ++i) {
    for (std::uint32_t j = 0; j < matrix.rows(); ++j) {
      if (matrix.numerators().get(i, j) != 0)
        module.generators[0][i].push_back({j, static_cast<std::uint32_t>(i * matrix.rows() + j)});
    }
  }
  return module;
}

Scalars rational_scalars() { return {std::make_shared<NumberField>(AbelianField::rationals()), 1}; }

TEST(SparseMatrix, MultipliesAsADenseOne) {
  std::mt19937_64 source;
  for (const Int prime : {Int{2}, Int{65537}, next_large_prime(), (Int{1} << 62) - 57}) {
    const ModularMatrix dense = random_matrix(70, 70, prime, source);
    SparseMatrix sparse(70, prime);
    for (Index k = 0; k < dense.rows() * 70; ++k)
      sparse.insert(k / 70, k % 70, dense.get(k / 70, k % 70));
    const ModularMatrix vectors = random_matrix(19, 70, prime, source);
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
  const auto maps = homomorphisms(rational_scalars(), module_of(turn), module_of(twice), 4, 2);
  ASSERT_TRUE(maps.has_value());
  const Matrix basis = stacked(*maps);
  EXPECT_EQ(basis * twice * inverse(basis), block_diagonal({turn, turn}));
  EXPECT_FALSE(homomorphisms(rational_scalars(), module_of(turn), module_of(twice), 5, 2));
}

TEST(Homomorphisms, AreCheckedPastOnePrime) {
  const SparseModule turn = module_of(matrix_of({{0, 1}, {-1, -1}}));
  const Matrix near = matrix_of({{1, next_large_prime()}, {0, 1}});
  EXPECT_TRUE(are_homomorphisms(rational_scalars(), turn, turn, {identity_matrix(2)}));
  EXPECT_FALSE(are_homomorphisms(rational_scalars(), turn, turn, {near}));
}

}  // namespace
}  // namespace schur
