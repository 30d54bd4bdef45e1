// The equations that split a crossed product whose factor set consists of roots of unity.
#pragma once

#include <exception>
#include <optional>
#include <utility>
#include <vector>

#include "field/abelian_field.hpp"
#include "field/number_field.hpp"

namespace schur {

// For independent automorphisms s_i of a field L, each of prime power order, the unknowns are x_i
// in L. For each j in turn, the equations give the norm of x_j under s_j, and then, for each i < j,
// s_i(x_j) x_i / s_j(x_i) x_j. So v -> s_i(v) x_i obeys the relations of the symbol u_i.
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
  std::vector<std::vector<Factor>> left_sides() const;
  bool is_solved_by(const Numbers& x) const;

  // A root of unity times the product of some vectors, each with the given values of the left
  // sides. The result has the exponents of the vectors, which prefers the last ones, and then of
  // the roots.
  std::optional<Integers> solve_with(std::vector<Integers> values) const;
};

// Where solutions are sought. Each effort includes the ones before it.
enum class Effort { roots_of_unity, circular_numbers, host };

// Equations in terms of an integer theta that generates L. Rows are polynomials in theta.
struct HostQuestion : std::exception {
  HostQuestion(NormEquations asked, Matrix rows)
      : equations(std::move(asked)), polynomials(std::move(rows)) {}

  NormEquations equations;
  Matrix polynomials;  // Of theta^degree, the largest root of unity, and each s_i(theta).
};

class NormSolver {
 public:
  // The answers to the questions that earlier runs have thrown, in their order: a row for each x_i.
  explicit NormSolver(Matrices answers) : answers_(std::move(answers)) {}

  // The equations must have a solution. Throws a HostQuestion if it needs one more answer.
  std::optional<Numbers> solve(const NormEquations& equations, Effort effort);

 private:
  Numbers ask_host(const NormEquations& equations);

  Matrices answers_;
  Index used_ = 0;
};

}  // namespace schur
