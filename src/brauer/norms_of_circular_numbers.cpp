// A product of numbers 1 - zeta is a root of unity if its conjugates all have absolute value 1, and
// it is a unit at the primes of the conductor.
#include "brauer/norms_of_circular_numbers.hpp"

#include <cmath>
#include <numbers>

#include "brauer/norms_of_products.hpp"

namespace schur {
namespace {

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

// Of the absolute value at an embedding, given by a unit, or at a prime of the conductor.
double logarithm(const Product& product, Int conductor, Int place, Int unit) {
  double sum = 0;
  for (const Int j : product) {
    const Int order = additive_order(j, conductor);
    const auto angle = static_cast<double>(mul_mod(j, place * unit, conductor));
    if (coprime(place, conductor)) {
      sum += std::log(2 * std::sin(std::numbers::pi * angle / static_cast<double>(conductor)));
    } else if (p_part(order, place) == order) {
      sum += static_cast<double>(place) / static_cast<double>(order);
    }
  }
  return sum;
}

// That of 1 - zeta_N^j is (2j - N) / 4N of a turn, for 0 < j < N.
double argument(const Product& product, Int conductor, Int unit) {
  Int sum = 0;
  for (const Int j : product) sum += 2 * mul_mod(j, unit, conductor) - conductor;
  return static_cast<double>(mod(sum, 4 * conductor)) / static_cast<double>(4 * conductor);
}

// The inverse of 1 - z is the sum of the -k z^k / d, where d is the order of z.
void multiply(const CyclotomicField& level, Number& x, const Product& product, Int exponent) {
  if (exponent == 0) return;
  const Int conductor = level.level();
  Number base = level.one();
  for (const Int j : product) {
    const Int order = additive_order(j, conductor);
    BigIntegers coefficients(conductor);
    for (Int k = 0; k < (exponent > 0 ? 2 : order); ++k)
      coefficients[mul_mod(j, k, conductor)] = exponent > 0 ? 1 - 2 * k : -k;
    Number factor;
    factor.add(level.evaluated(coefficients, conductor), 1, exponent > 0 ? 1 : order);
    base = level.times(base, factor);
  }
  for (Int k = 0; k < std::abs(exponent); ++k) x = level.times(x, base);
}

}  // namespace

std::optional<Numbers> solve_by_circular_numbers(const NormEquations& equations,
                                                 Index most_unknowns) {
  if (equations.field.degree() > 2 * static_cast<Int>(most_unknowns)) return std::nullopt;
  const Int conductor = equations.field.conductor();
  const std::vector<Product> numbers = circular_numbers(equations.field);
  Integers places =
      UnitSubgroup::all(conductor).transversal(equations.field.stabiliser().with({conductor - 1}));
  for (const Int p : prime_divisors(conductor)) places.push_back(p);
  const auto size = [&](Index k, Int unit, Index place) {
    return logarithm(numbers[k], conductor, places[place], unit);
  };
  const ProductSearch search(equations, {numbers.size(), places.size(), size, {}}, most_unknowns);
  return search.solve([&](Index k, Int unit) { return argument(numbers[k], conductor, unit); },
                      [&](const Integers& exponents) {
                        const CyclotomicField level(conductor);
                        Number x = level.one();
                        for (Index k = 0; k < numbers.size(); ++k)
                          multiply(level, x, numbers[k], exponents[k]);
                        return x;
                      });
}

}  // namespace schur
