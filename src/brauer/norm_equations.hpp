// The equations that split a crossed product whose factor set consists of roots of unity.
#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "brauer/cyclotomic_algebra.hpp"
#include "field/abelian_field.hpp"
#include "field/number_field.hpp"

namespace schur {

// For independent automorphisms s_i of a field L, each of prime power order, the unknowns are x_i
// in L. For each j in turn, the equations prescribe the norm of x_j under s_j, and then, for each i
// < j, s_i(x_j) x_i / (s_j(x_i) x_j). So the map v -> s_i(v) x_i obeys the relations of the
// generator u_i of the crossed product that acts on L as s_i.
struct NormEquations {
  AbelianField field;
  std::vector<CyclicFactor> automorphisms;  // Odd units modulo the conductor, with orders on L.
  Integers targets;                         // Exponents of the largest root of unity in L.

  // sigma_unit(x_unknown)^sign.
  struct Factor {
    Index unknown;
    Int unit;
    Int sign;
  };

  Int modulus() const { return std::lcm(field.conductor(), Int{2}); }
  Int group_order() const;
  Int dimension() const { return field.degree() * group_order(); }  // Of the algebra, over Q.
  std::vector<std::vector<Factor>> left_sides() const;
  // The symbols u_i, over the roots of unity in L, on which they need not act faithfully.
  Presentation symbols() const;

  // The roots of unity by which the left sides fall short, as exponents like `targets`. Nothing, if
  // a left side is no root of unity.
  std::optional<Integers> shortfalls(const Numbers& x) const;
  bool is_solved_by(const Numbers& x) const { return shortfalls(x) == Integers(targets.size()); }

  // A solution in roots of unity, and one that differs from x by roots of unity, if there is one.
  std::optional<Numbers> solve_by_roots() const;
  std::optional<Numbers> completed(Numbers x) const;

  // Seeks a solution as a product of powers of some candidates, times roots of unity. A candidate
  // is given by its left sides, as exponents like `targets`. The result has the exponents of the
  // candidates, of which the last are preferred, and then that of a root for each unknown.
  std::optional<Integers> solve_with(std::vector<Integers> values) const;
};

}  // namespace schur
