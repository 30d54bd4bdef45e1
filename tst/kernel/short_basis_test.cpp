#include "lattice/short_basis.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "field/number_field.hpp"
#include "lattice/floating_lattice.hpp"
#include "lattice/peak_reduction.hpp"
#include "linear/solving.hpp"

#include "module/short_submodule.hpp"

namespace schur {
namespace {

// Random vectors span Z^n, though few sets of n of them do.
TEST(ShortBasis, SpansTheLatticeOfTheVectors) {
  std::mt19937_64 random(1);
  for (const Index size : {1, 10, 60}) {
    IntegerMatrix rows(2 * size + 20, size);
    for (Index i = 0; i < rows.rows(); ++i) {
      for (Index j = 0; j < size; ++j) rows.set(i, j, static_cast<Int>(random() % 5) - 2);
    }
    const IntegerMatrix gram = rows * transposed(rows);
    SpanningVectors lattice =
        spanning_vectors_over(NumberField(AbelianField::rationals()), rows.rows(), size);
    lattice.norm = [&](Index i) { return fmpz_get_d(gram.entry(i, i)); };
    lattice.products = [&](Index i) { return columns_of(gram, {i}); };
    const ShortBasis found = short_basis(lattice, 1).value();
    const Matrix basis(found.combined(Matrix(rows_of(rows, found.independent))));
    EXPECT_TRUE(is_integral(inverse(basis)));
    EXPECT_LT(height({basis}) * height({inverse(basis)}), 1000);
  }
}

// A diagonal matrix, conjugated by a transvection with the entry 3.
// It never gets past two vectors, whose lattice is not invariant.
class StuckOrbit : public PartialOrbit {
 public:
  void grow(Index /*count*/) override {}
  Index first_count(Index dimension) const override { return dimension; }
  IntegerMatrix vectors(Index i) const override { return rows_of(rows_, {i}); }
  SpanningVectors lattice(Index dimension) const override {
    SpanningVectors result =
        spanning_vectors_over(NumberField(AbelianField::rationals()), 2, dimension);
    result.norm = [](Index i) { return i == 0 ? 1.0 : 25.0; };
    result.products = [this](Index i) { return rows_ * transposed(vectors(i)); };
    return result;
  }

 private:
  IntegerMatrix rows_ =
      block_diagonal({identity_matrix(1), scaled(identity_matrix(1), 5)}).numerators();
};

TEST(ShortSubmodule, IsIntegralEvenIfEachAttemptFails) {
  const auto field = std::make_shared<NumberField>(AbelianField::rationals());
  const Action swap = [](const Matrix& rows) { return columns_of(rows, {1, 0}); };
  StuckOrbit orbit;
  EXPECT_EQ(height(short_submodule({field, field, 2, {swap}}, orbit).generators), 1);
}

TEST(PeakReduction, UndoesATransvection) {
  const RealMatrix one = real_identity(1);
  EXPECT_EQ(peak_reduced({{{100, -600}, {0, -100}}}, {one}, one), (RealMatrix{{1, -3}, {0, 1}}));
  EXPECT_EQ(peak_reduced({{{0, 1}, {1, 0}}}, {one}, one), real_identity(2));
}

TEST(FloatingLattice, GivesUpOnWhatIsNoNumber) {
  EXPECT_FALSE(FloatingLattice({{1, 0}, {0, 1}, {0, std::nan("")}}).absorb());
}

TEST(NumberField, HasABasisOfItsIntegers) {
  for (Int n = 3; n <= 120; ++n) {
    const Integers units = UnitSubgroup::all(n).elements();
    for (Index i = 0; i < units.size(); i += 1 + units.size() / 6) {
      const NumberField field(
          AbelianField(UnitSubgroup(n, {units[i], n % 3 == 0 ? 1 : units[i / 2]})));
      Matrices products;
      for (const Number& x : field.basis()) products.push_back(field.multiplication(x));
      EXPECT_TRUE(are_integral(products)) << n << ", " << units[i];
    }
  }
}

}  // namespace
}  // namespace schur
