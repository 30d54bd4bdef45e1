#include <gtest/gtest.h>

#include "algebra/composite.hpp"
#include "algebra/decomposition.hpp"
#include "algebra/radical.hpp"
#include "algebra/ring_lattice.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"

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

// The matrices of degree n over Z, in the basis of the matrix units.
Order matrix_ring(Index n) {
  Matrices right;
  for (Index k = 0; k < n * n; ++k)
    right.push_back(block_diagonal(Matrices(n, reshaped(unit_vector(n * n, k), n))));
  return order_in(table_of(right)).order;
}

// It has the determinant 1.
Matrix mixing(Index size, Chance& chance) {
  IntegerMatrix lower = small_random_matrix(size, size, 1, chance);
  for (Index i = 0; i < size; ++i) {
    for (Index j = i; j < size; ++j) lower.set(i, j, i == j ? 1 : 0);
  }
  return Matrix(lower * transposed(lower));
}

// Against the table of the order in a new basis, which is computed from the definition.
void expect_same_as_table(const Multiplication& form, const Order& order, const Matrix& basis,
                          const BigInt& modulus = 0) {
  const Index d = basis.rows();
  Matrices right;
  for (Index j = 0; j < d; ++j)
    right.push_back(coordinates_in_rows(basis, basis * order.right(row_of(basis, j))));
  const SharedMultiplication table = table_of(right).numerators;
  Chance chance(2);
  const IntegerMatrix x = small_random_matrix(1, d, Int{1} << 50, chance);
  const auto expect_congruent = [&](const IntegerMatrix& found, const IntegerMatrix& expected) {
    EXPECT_EQ(reduced(found, modulus), reduced(expected, modulus));
  };
  expect_congruent(form.right(x, modulus), table->right(x, 0));
  expect_congruent(form.left(x, modulus), table->left(x, 0));
  expect_congruent(form.form(transposed(x), modulus), table->form(transposed(x), 0));
  expect_congruent(form.rights(x, modulus).at(0), table->right(x, 0));
  if (modulus == 0) {
    EXPECT_EQ(form.regular_trace(), table->regular_trace());
  }
}

TEST(Multiplication, ATableGivesItsForm) {
  const Order order = matrix_ring(3);
  Chance chance(1);
  const IntegerMatrix x = small_random_matrix(1, 9, 9, chance);
  const IntegerMatrix f = small_random_matrix(9, 1, 9, chance);
  EXPECT_EQ(transposed(x * order.form(f)), order.left(x) * f);
}

// The way leads through the suborder Z + 2M, and back to M in another basis.
TEST(Multiplication, ViewsAgreeWithTheTable) {
  const Order order = matrix_ring(3);
  Chance chance(1);
  const Matrix smaller = scaled(lattice_with(Matrix(order.one, 2)), 2);
  const Matrix mixed = mixing(9, chance);
  for (const BigInt& modulus : BigIntegers{0, 1024}) {
    PlacedOrder view = placed(order);
    view.change_basis(smaller);
    view.order = modulo(view.order, modulus);
    expect_same_as_table(*view.order.multiplication, order, smaller, modulus);
    view.change_basis(mixed * inverse(smaller));
    EXPECT_EQ(view.order.modulus, modulus / 4);
    expect_same_as_table(*view.order.multiplication, order, mixed, view.order.modulus);
  }
}

TEST(Multiplication, WordsAgreeWithTheTable) {
  const Order order = matrix_ring(4);
  Chance chance(1);
  const auto [elements, steps, words] =
      random_generators(order.times_right(), Matrix(order.one), chance);
  Matrices left;
  for (const Matrix& x : elements) left.emplace_back(order.left(x.numerators()));
  const Matrix mixed = mixing(16, chance);
  const SharedMultiplication form =
      by_words(WordAlgebra(Matrix(order.one), steps, left).in_basis(mixed));
  expect_same_as_table(*form, order, mixed);

  const Matrix one = coordinates_in(mixed, Matrix(order.one));
  const Order whole = with_regular_trace(form, one.numerators());
  const Matrix diagonal = columns_of(identity_matrix(16), {0, 5, 10, 15});
  const Order part = in_basis(whole, coordinates_in(mixed, transposed(diagonal)), mixed * diagonal);
  expect_same_as_table(*part.multiplication, order, transposed(diagonal));
}

TEST(Semisimple, TellsARingFromALattice) {
  const Order lipschitz = order_in(table_of(quaternions(-1, -1))).order;
  Chance chance(1);
  const auto is_ring_with_half_of = [&](const Integers& x) {
    const Matrix row(ModularMatrix::row(x, 2).residues(), 2);
    return is_ring_at(6, lattice_with(row), lipschitz.times_right(), Matrix(lipschitz.one), chance);
  };
  EXPECT_TRUE(is_ring_with_half_of({1, 1, 1, 1}));
  EXPECT_FALSE(is_ring_with_half_of({0, 1, 1, 0}));
}

TEST(Semisimple, FindsTheSignatureOfASkewForm) {
  Chance chance(1);
  const Matrix plane = square_of({0, 1, 1, 0}, 2);
  Matrix form = block_diagonal({plane, plane, scaled(identity_matrix(20), -7), identity_matrix(3)});
  for (Int round = 0; round < 12; ++round) {
    EXPECT_EQ(signature(form.numerators()), -17);
    const Matrix change = mixing(27, chance);
    form = change * form * transposed(change);
  }
}

TEST(Semisimple, FindsALargeDeterminant) {
  IntegerMatrix matrix = IntegerMatrix::identity(130);
  for (Index i = 0; i < 130; ++i) {
    matrix.set(i, i, i < 4 ? 12 : i < 7 ? -35 : 1);
    if (i % 2 == 1) matrix.set(i - 1, i, 5);
  }
  EXPECT_EQ(volume(matrix), big_power(12, 4) * big_power(35, 3));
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
