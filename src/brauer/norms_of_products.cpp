#include "brauer/norms_of_products.hpp"

#include <cmath>

#include "arith/interrupt.hpp"
#include "lattice/lattice_reduction.hpp"

namespace schur {
namespace {

// A product with a larger exponent is too large to be of use.
constexpr Int largest_exponent = 256;

// Of each left side, for the product that has just one number in one unknown.
template <class Measure>
std::vector<double> left_values(const std::vector<std::vector<NormEquations::Factor>>& sides,
                                Index position, Measure of_conjugate) {
  std::vector<double> values;
  for (const auto& factors : sides) {
    double& sum = values.emplace_back();
    for (const auto& [unknown, unit, sign] : factors) {
      if (unknown == position) sum += static_cast<double>(sign) * of_conjugate(unit);
    }
  }
  return values;
}

}  // namespace

ProductSearch::ProductSearch(const NormEquations& equations, const Sizes& sizes,
                             Index most_unknowns)
    : equations_(&equations), numbers_(sizes.numbers) {
  const auto sides = equations.left_sides();
  const Index rank = equations.automorphisms.size();
  const Index unknowns = rank * numbers_;
  if (unknowns > most_unknowns || unknowns == 0) return;
  const Index congruences = sizes.weights.empty() ? 0 : rank;
  IntegerMatrix lattice(unknowns + congruences,
                        unknowns + congruences + sides.size() * sizes.places);
  for (Index i = 0; i < congruences; ++i)
    lattice.set(unknowns + i, unknowns + i, equations.modulus() * scale);
  for (Index row = 0; row < unknowns; ++row) {
    poll_interrupt();
    const Index k = row % numbers_;
    lattice.set(row, row, 1);
    if (congruences > 0) lattice.set(row, unknowns + row / numbers_, sizes.weights[k] * scale);
    Index column = unknowns + congruences;
    for (Index place = 0; place < sizes.places; ++place) {
      const auto size = [&](Int unit) { return sizes.size(k, unit, place); };
      for (const double value : left_values(sides, row / numbers_, size))
        lattice.set(row, column++, std::llround(value * scale * scale));
    }
  }
  reduce_rows(lattice);
  for (Index row = lattice.rows(); row-- > 0;) {
    Integers vector;
    const auto is_small = [&](Index j) {
      return abs(lattice.get(row, j)) < (j < unknowns ? largest_exponent : scale);
    };
    for (Index j = 0; j < lattice.columns() && is_small(j); ++j)
      vector.push_back(lattice.get(row, j).to_int());
    if (vector.size() < lattice.columns()) continue;
    vector.resize(unknowns);
    vectors_.push_back(std::move(vector));
  }
}

std::optional<Numbers> ProductSearch::solve(const Argument& argument,
                                            const Product& product) const {
  if (is_hopeless()) return std::nullopt;
  const auto sides = equations_->left_sides();
  const Index rank = equations_->automorphisms.size();
  const Int roots = equations_->field.roots_of_unity();
  std::vector<std::vector<double>> turns;
  for (Index row = 0; row < rank * numbers_; ++row) {
    turns.push_back(left_values(sides, row / numbers_,
                                [&](Int unit) { return argument(row % numbers_, unit); }));
  }
  std::vector<Integers> values;
  for (const Integers& vector : vectors_) {
    Integers& exponents = values.emplace_back();
    for (Index side = 0; side < sides.size(); ++side) {
      double sum = 0;
      for (Index row = 0; row < vector.size(); ++row)
        sum += static_cast<double>(vector[row]) * turns[row][side];
      exponents.push_back(mod(std::llround(sum * static_cast<double>(roots)), roots));
    }
  }
  const std::optional<Integers> multiples = equations_->solve_with(values);
  if (!multiples) return std::nullopt;

  const CyclotomicField level(equations_->field.conductor());
  Numbers x;
  for (Index i = 0; i < rank; ++i) {
    Integers exponents(numbers_);
    for (Index v = 0; v < vectors_.size(); ++v) {
      const Int multiple = (*multiples)[v] - (2 * (*multiples)[v] > roots ? roots : 0);
      for (Index k = 0; k < numbers_; ++k) exponents[k] += multiple * vectors_[v][i * numbers_ + k];
    }
    x.push_back(
        level.times(level.root(roots, (*multiples)[vectors_.size() + i]), product(exponents)));
  }
  // Floating point has only chosen the exponents.
  if (!equations_->is_solved_by(x)) return std::nullopt;
  return x;
}

}  // namespace schur
