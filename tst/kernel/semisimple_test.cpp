#include <gtest/gtest.h>

#include "algebra/decomposition.hpp"
#include "algebra/radical.hpp"
#include "lattice/lattices.hpp"

namespace schur {
namespace {

Matrix square_of(const Integers& entries, Index size) {
  IntegerMatrix matrix(size, size);
  for (Index k = 0; k < entries.size(); ++k) matrix.set(k / size, k % size, entries[k]);
  return Matrix(std::move(matrix));
}

// Right multiplication by 1, i, j and ij in the quaternion algebra (a, b).
Matrices quaternions(Int a, Int b) {
  const Matrix i = square_of({0, 1, 0, 0, a, 0, 0, 0, 0, 0, 0, -1, 0, 0, -a, 0}, 4);
  const Matrix j = square_of({0, 0, 1, 0, 0, 0, 0, 1, b, 0, 0, 0, 0, b, 0, 0}, 4);
  return {identity_matrix(4), i, j, i * j};
}

BigIntegers ramified_primes(const SimplePart& part) {
  BigIntegers primes;
  for (const auto& [p, above] : part.invariants.finite) primes.push_back(p);
  return primes;
}

TEST(Semisimple, QuaternionAlgebrasRamifyWhereHilbertSays) {
  const auto primes_of = [](Int a, Int b) {
    return ramified_primes(
        decompose_table(table_of(quaternions(a, b)), identity_matrix(4), {}).at(0));
  };
  EXPECT_EQ(primes_of(-1, -1), BigIntegers{2});
  EXPECT_EQ(primes_of(-4, -27), BigIntegers{3});
  EXPECT_EQ(primes_of(-1, 21), (BigIntegers{3, 7}));
  EXPECT_EQ(primes_of(2, 7), BigIntegers{});
}

// The Hurwitz order holds the Lipschitz order with index 2.
TEST(Semisimple, FindsAMaximalOrder) {
  const SimplePart part = decompose_table(table_of(quaternions(-1, -1)), identity_matrix(4),
                                          {.wants_maximal_order = true})
                              .at(0);
  const Matrix& basis = part.maximal_order.value();
  EXPECT_EQ(2 * abs(determinant(basis.numerators())), big_power(basis.denominator(), 4));
}

TEST(Semisimple, FindsTheRadicalOfAnOrder) {
  const Order lipschitz = order_in(table_of(quaternions(-1, -1))).order;
  EXPECT_EQ(radical(lipschitz, 2).dimension(), 3);
  EXPECT_EQ(radical(lipschitz, 3).dimension(), 0);
}

TEST(Semisimple, SplitsMatricesIntoComponents) {
  const Matrices h = quaternions(-1, -3);
  const Matrix root = square_of({0, 1, 5, 0}, 2);
  const Matrices generators{block_diagonal({h[1], root}), block_diagonal({h[2], root})};
  std::map<Int, Int> centres;
  for (const SimplePart& part :
       decompose_matrices(generators, identity_matrix(6), identity_matrix(6), {}))
    centres[part.degree] = part.polynomial.degree();
  EXPECT_EQ(centres, (std::map<Int, Int>{{1, 2}, {2, 1}}));
}

TEST(Semisimple, RefusesARadicalAndABrokenLaw) {
  const Matrix one = identity_matrix(2);
  EXPECT_THROW(decompose_matrices({square_of({1, 1, 0, 1}, 2)}, one, one, {}), HasRadical);
  Matrices broken = quaternions(-1, -1);
  EXPECT_NO_THROW(require_associative(table_of(broken)));
  broken[3] = scaled(broken[3], 2);
  EXPECT_THROW(require_associative(table_of(broken)), InputError);
}

}  // namespace
}  // namespace schur
