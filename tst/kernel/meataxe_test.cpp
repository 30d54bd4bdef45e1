#include "module/meataxe.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "algebra/finite_algebra.hpp"
#include "algebra/table.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// The permutations, in a random basis.
Operators hidden(const std::vector<std::vector<Index>>& permutations, const BigInt& prime) {
  Chance chance(1);
  const Index size = permutations.front().size();
  ModularMatrix change(size, size, prime);
  while (!inverse(change)) change = ModularMatrix::random(size, size, prime, chance);
  Operators module;
  for (const auto& images : permutations)
    module.emplace_back(inverse(change).value() * rows_of(change, images));
  return module;
}

std::vector<Index> cycle(Index size) {
  std::vector<Index> images = first_positions(size);
  std::rotate(images.begin(), images.begin() + 1, images.end());
  return images;
}

// The dimension, multiplicity and endomorphisms of each factor.
using Shape = std::vector<std::array<Index, 3>>;
Shape shape_of(const Operators& module) {
  Shape shape;
  for (const CompositionFactor& factor : composition_factors(module))
    shape.push_back({factor.dimension(), factor.multiplicity, factor.endomorphisms});
  return shape;
}

TEST(MeatAxe, SplitsTheNaturalModuleOfASymmetricGroup) {
  std::vector<Index> swap = first_positions(30);
  std::swap(swap[0], swap[1]);
  for (const BigInt& p : {BigInt(2), BigInt(5)})
    EXPECT_EQ(shape_of(hidden({cycle(30), swap}, p)), (Shape{{1, 2, 1}, {28, 1, 1}}));
  for (const BigInt& p : {BigInt(7), big_power(2, 89) - 1})
    EXPECT_EQ(shape_of(hidden({cycle(30), swap}, p)), (Shape{{1, 1, 1}, {29, 1, 1}}));
}

// In a small dimension, a random element often has an irreducible characteristic polynomial.
TEST(MeatAxe, KnowsAnAbsolutelyIrreducibleFactor) {
  for (const Int p : {5, 7, 11, 13, 17, 19, 251, 257, 65537})
    EXPECT_EQ(shape_of(hidden({cycle(3), {1, 0, 2}}, p)), (Shape{{1, 1, 1}, {2, 1, 1}}));
}

// Modulo 2, x^28 - 1 is the fourth power of (x + 1) and of two cubics.
TEST(MeatAxe, TellsFactorsOfOneDimensionApart) {
  EXPECT_EQ(shape_of(hidden({cycle(28)}, 2)), (Shape{{1, 4, 1}, {3, 4, 3}, {3, 4, 3}}));
}

TEST(FiniteAlgebra, HasItsPartsOrARadical) {
  const auto parts_of = [](Index order) {
    const Operator shift(rows_of(ModularMatrix::identity(order, 2), cycle(order)));
    return finite_parts(
        {{shift}, row_of(shift.dense(), 0), Operator(ModularMatrix::identity(order, 2))},
        {.wants_elements = true, .means = {}});
  };
  ModularMatrix sum(1, 5, 2);
  for (const SimplePart& part : parts_of(5)) sum.add(modulo(part.elements.value(), 2));
  EXPECT_TRUE(sum == ModularMatrix::row({1, 0, 0, 0, 0}, 2));
  EXPECT_EQ(parts_of(5).back().polynomial.degree(), 4);
  EXPECT_THROW(parts_of(6), HasRadical);
}

}  // namespace
}  // namespace schur
