// A product of numbers 1 - zeta whose conjugates all have absolute value 1 is a root of unity. So
// LLL on logarithms finds the x_i whose left sides are roots of unity, and their arguments tell
// which.
#include "brauer/norms_of_circular_numbers.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "linear/lattice_reduction.hpp"

namespace schur {
namespace {

// Past this number of unknown exponents, LLL takes minutes.
constexpr Index most_unknowns = 600;

// Logarithms are scaled by the square of this. Rounding errors stay below it, and others above.
constexpr Int half_precision = Int{1} << 16;

// The product of the 1 - zeta_N^j over some j, for N the conductor of the field.
using Product = Integers;

// The norms of 1 - zeta_d to the subfields of conductor d, up to complex conjugation.
std::vector<Product> circular_numbers(const AbelianField& field) {
  const Int conductor = field.conductor();
  std::vector<Product> numbers;
  for (Int d = 3; d <= conductor; ++d) {
    if (conductor % d != 0) continue;
    const UnitSubgroup fixing = field.stabiliser().image(d);
    if (AbelianField(fixing).conductor() != d) continue;
    const Integers units = fixing.elements();
    for (const Int j : UnitSubgroup::all(d).transversal(fixing.with({d - 1}))) {
      Product& product = numbers.emplace_back();
      for (const Int unit : units) product.push_back(mul_mod(j, unit, d) * (conductor / d));
    }
  }
  return numbers;
}

class Search {
 public:
  explicit Search(const NormEquations& equations)
      : equations_(&equations),
        sides_(equations.left_sides()),
        conductor_(equations.field.conductor()),
        numbers_(circular_numbers(equations.field)) {}

  Index unknowns() const { return equations_->automorphisms.size() * numbers_.size(); }

  std::optional<Numbers> solve() const {
    const std::vector<Integers> vectors = vectors_of_absolute_value_one();
    std::vector<Integers> values;
    values.reserve(vectors.size());
    for (const Integers& vector : vectors) values.push_back(arguments(vector));
    const std::optional<Integers> multiples = equations_->solve_with(values);
    if (!multiples) return std::nullopt;

    Integers exponents(unknowns());
    for (Index k = 0; k < vectors.size(); ++k) {
      for (Index i = 0; i < unknowns(); ++i) exponents[i] += (*multiples)[k] * vectors[k][i];
    }
    const CyclotomicField level(conductor_);
    Numbers x;
    for (Index i = 0; i < equations_->automorphisms.size(); ++i) {
      x.push_back(level.root(equations_->field.roots_of_unity(), (*multiples)[vectors.size() + i]));
      for (Index k = 0; k < numbers_.size(); ++k)
        multiply(level, x[i], numbers_[k], exponents[i * numbers_.size() + k]);
    }
    return x;
  }

 private:
  // Of the absolute value at an embedding, given by a unit, or at a prime of the conductor. The
  // primes tell apart numbers whose logarithms are dependent over the reals alone.
  double logarithm(const Product& product, Int place, Int unit) const {
    double sum = 0;
    for (const Int j : product) {
      const Int order = additive_order(j, conductor_);
      const auto angle = static_cast<double>(mul_mod(j, place * unit, conductor_));
      if (coprime(place, conductor_)) {
        sum += std::log(2 * std::sin(std::numbers::pi * angle / static_cast<double>(conductor_)));
      } else if (p_part(order, place) == order) {
        sum += static_cast<double>(place) / static_cast<double>(order);
      }
    }
    return sum;
  }

  // The longest first.
  std::vector<Integers> vectors_of_absolute_value_one() const {
    const UnitSubgroup real = equations_->field.stabiliser().with({conductor_ - 1});
    Integers places = UnitSubgroup::all(conductor_).transversal(real);
    for (const Int p : prime_divisors(conductor_)) places.push_back(p);
    IntegerMatrix lattice(unknowns(), unknowns() + sides_.size() * places.size());
    for (Index row = 0; row < unknowns(); ++row) {
      lattice.set(row, row, 1);
      Index column = unknowns();
      for (const auto& factors : sides_) {
        for (const Int t : places) {
          double sum = 0;
          for (const auto& [unknown, unit, sign] : factors) {
            if (unknown != row / numbers_.size()) continue;
            sum += static_cast<double>(sign) * logarithm(numbers_[row % numbers_.size()], t, unit);
          }
          lattice.set(row, column++, std::llround(sum * half_precision * half_precision));
        }
      }
    }
    reduce_rows(lattice);
    std::vector<Integers> vectors;
    for (Index row = unknowns(); row-- > 0;) {
      Integers vector;
      for (Index j = 0; j < lattice.columns() && abs(lattice.get(row, j)) < half_precision; ++j)
        vector.push_back(lattice.get(row, j).to_int());
      if (vector.size() < lattice.columns()) continue;
      vector.resize(unknowns());
      vectors.push_back(std::move(vector));
    }
    return vectors;
  }

  // Of the left sides, as exponents. That of 1 - zeta_N^j is (2j - N) / 4N of a turn, for 0 < j <
  // N.
  Integers arguments(const Integers& vector) const {
    const Int turn = 4 * conductor_;
    Integers exponents;
    for (const auto& factors : sides_) {
      Int sum = 0;
      for (const auto& [unknown, unit, sign] : factors) {
        for (Index k = 0; k < numbers_.size(); ++k) {
          const Int exponent = sign * vector[unknown * numbers_.size() + k];
          if (exponent == 0) continue;
          for (const Int j : numbers_[k])
            sum = mod(sum + exponent * (2 * mul_mod(j, unit, conductor_) - conductor_), turn);
        }
      }
      exponents.push_back(sum / (turn / equations_->field.roots_of_unity()));
    }
    return exponents;
  }

  // The inverse of 1 - z is the sum of the -k z^k / d, where d is the order of z.
  void multiply(const CyclotomicField& level, Number& x, const Product& product,
                Int exponent) const {
    if (exponent == 0) return;
    Number base = level.one();
    for (const Int j : product) {
      const Int order = additive_order(j, conductor_);
      BigIntegers coefficients(conductor_);
      for (Int k = 0; k < (exponent > 0 ? 2 : order); ++k)
        coefficients[mul_mod(j, k, conductor_)] = exponent > 0 ? 1 - 2 * k : -k;
      Number factor;
      factor.add(level.evaluated(coefficients, conductor_), 1, exponent > 0 ? 1 : order);
      base = level.times(base, factor);
    }
    for (Int k = 0; k < std::abs(exponent); ++k) x = level.times(x, base);
  }

  const NormEquations* equations_;
  std::vector<std::vector<NormEquations::Factor>> sides_;
  Int conductor_;
  std::vector<Product> numbers_;
};

}  // namespace

std::optional<Numbers> solve_by_circular_numbers(const NormEquations& equations) {
  const Search search(equations);
  if (search.unknowns() > most_unknowns) return std::nullopt;
  return search.solve();
}

}  // namespace schur
