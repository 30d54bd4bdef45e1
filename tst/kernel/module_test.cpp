#include <gtest/gtest.h>

#include "algebra/crossed_product.hpp"
#include "algebra/norm_search.hpp"
#include "arith/errors.hpp"
#include "brauer/norms_of_circular_numbers.hpp"
#include "brauer/norms_of_gauss_sums.hpp"
#include "brauer/norms_of_smooth_numbers.hpp"
#include "brauer/splitting_fields.hpp"
#include "field/reciprocity.hpp"
#include "lattice/lattice_reduction.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

AbelianField fixed_by(Int n, const Integers& units) { return AbelianField(UnitSubgroup(n, units)); }

TEST(NumberField, CoordinatesRespectProducts) {
  for (const AbelianField& abelian : {fixed_by(15, {}), fixed_by(35, {6, 11}), fixed_by(16, {7})}) {
    const NumberField field(abelian);
    for (const Number& x : field.basis()) {
      const Number y = field.times(x, field.basis().back());
      EXPECT_EQ(field.numbers(field.coordinates({y})).front(), y);
      EXPECT_EQ(field.multiplication(y),
                field.multiplication(x) * field.multiplication(field.basis().back()));
    }
  }
}

TEST(SplittingFields, HaveTheLeastDegreeAndConductor) {
  const LocalData hamilton{AbelianField::rationals(), {{2, 2}, {infinite_prime, 2}}};
  EXPECT_EQ(minimal_splitting_fields(hamilton, 4, 1).front(), AbelianField::cyclotomic(4));
  EXPECT_EQ(minimal_splitting_fields(hamilton, 1, 1).front(), AbelianField::cyclotomic(3));
  const LocalData quartic{AbelianField::cyclotomic(4), {{5, 4}, {13, 4}}};
  for (const AbelianField& field : minimal_splitting_fields(quartic, 1, 4)) {
    EXPECT_EQ(field.degree(), 8);
    EXPECT_EQ(quartic.over(field).index(), 1);
  }
}

// Each abelian quadratic extension of Q(sqrt(-1), sqrt(3)) comes from a rational number, and each
// rational number is a square at 3.
TEST(SplittingFields, NeedNotBeAbelian) {
  const LocalData algebra{AbelianField::cyclotomic(12), {{3, 2}, {13, 2}}};
  EXPECT_TRUE(minimal_splitting_fields(algebra, 1, 1).empty());
}

// Whether -1 is a sum of two squares in Q(zeta_3), and i a norm from Q(zeta_68) to Q(i,
// cos(pi/17)).
TEST(NormEquations, NeedMoreThanRootsOfUnity) {
  const NormEquations squares{AbelianField::cyclotomic(12), {{7, 2}}, {6}};
  EXPECT_FALSE(solve(squares, Effort::roots_of_unity, {}).has_value());
  EXPECT_TRUE(squares.is_solved_by(solve(squares, Effort::circular_numbers, {}).value()));
  const NormEquations hard{AbelianField::cyclotomic(68), {{33, 2}}, {17}};
  EXPECT_FALSE(solve(hard, Effort::circular_numbers, {}).has_value());
  EXPECT_TRUE(hard.is_solved_by(solve(hard, Effort::full, {}).value()));
}

// The second has two automorphisms.
TEST(NormEquations, AreSolvedByAZeroDivisor) {
  const NormEquations cubes{AbelianField::cyclotomic(21), {{37, 3}}, {0}};
  const NormEquations squares{AbelianField::cyclotomic(24), {{7, 2}, {13, 2}}, {12, 0, 0}};
  for (const NormEquations& equations : {cubes, squares})
    EXPECT_TRUE(equations.is_solved_by(solve_by_zero_divisor(equations, {}).value()));
}

// A cube root of unity is a norm from Q(zeta_57), under the automorphism of order 3 that fixes it.
TEST(NormEquations, HaveSolutionsAmongGaussSums) {
  const NormEquations cubic{AbelianField::cyclotomic(57), {{7, 3}}, {38}};
  EXPECT_FALSE(solve_by_circular_numbers(cubic, 100).has_value());
  EXPECT_TRUE(cubic.is_solved_by(solve_by_gauss_sums(cubic, 100).value()));
}

// A real field, one with many small units, an odd prime, the order 4, and two automorphisms.
TEST(NormEquations, AreSolvedByIndexCalculus) {
  const auto fixed_by = [](Int n, const Integers& units) {
    return AbelianField(UnitSubgroup(n, units));
  };
  for (const NormEquations& equations :
       std::vector<NormEquations>{{fixed_by(91, {17, 29}), {{155, 2}}, {1}},
                                  {fixed_by(68, {67}), {{35, 2}}, {1}},
                                  {fixed_by(57, {37}), {{7, 3}}, {2}},
                                  {fixed_by(260, {81}), {{21, 4}}, {15}},
                                  {fixed_by(40, {39}), {{31, 2}, {21, 2}}, {1, 0, 0}}})
    EXPECT_TRUE(equations.is_solved_by(solve_by_smooth_numbers(equations, 1).value()));
}

TEST(LatticeReduction, FindsSmallIntegralMatrices) {
  IntegerMatrix cycle(3, 3);
  IntegerMatrix stretch = IntegerMatrix::identity(3);
  stretch *= 77;
  for (Index i = 0; i < 3; ++i) cycle.set(i, (i + 1) % 3, 1);
  stretch.set(0, 0, 1009 * 11);
  stretch.set(1, 2, 123 * 7);
  const Matrix skew(stretch, 77);
  const Matrix generator = skew * Matrix(cycle) * inverse(skew);
  const Matrix basis = reduced_invariant_basis({generator}, skew * transposed(skew));
  const Matrix reduced = basis * generator * inverse(basis);
  EXPECT_TRUE(is_integral(reduced));
  EXPECT_EQ(reduced.numerators().bits(), 1);
}

}  // namespace
}  // namespace schur
