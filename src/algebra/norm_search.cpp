#include "algebra/norm_search.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/crossed_product.hpp"
#include "arith/crossovers.hpp"
#include "arith/limits.hpp"
#include "brauer/local_invariants.hpp"
#include "brauer/norms_of_circular_numbers.hpp"
#include "brauer/norms_of_gauss_sums.hpp"
#include "brauer/norms_of_smooth_numbers.hpp"
#include "brauer/splitting_fields.hpp"
#include "brauer/symbol_group.hpp"

namespace schur {
namespace {

// Up to this dimension of the crossed product, a zero divisor is found sooner than smooth numbers.
constexpr Int largest_quick_dimension = 32;

// Of the group that the targets generate.
Int target_order(const NormEquations& equations) {
  Int common = equations.field.roots_of_unity();
  for (const Int target : equations.targets) common = std::gcd(common, target);
  return equations.field.roots_of_unity() / common;
}

// The subfield must hold the targets.
NormEquations within(const NormEquations& equations, const AbelianField& subfield) {
  NormEquations result{subfield, equations.automorphisms, equations.targets};
  for (CyclicFactor& automorphism : result.automorphisms)
    automorphism.generator %= result.modulus();
  for (Int& target : result.targets)
    target /= equations.field.roots_of_unity() / subfield.roots_of_unity();
  return result;
}

// Whether the automorphisms stay independent, and the local invariants vanish.
bool is_soluble(const NormEquations& equations) {
  const Int modulus = equations.modulus();
  const UnitSubgroup fixing = equations.field.stabiliser(modulus);
  const Presentation own = equations.symbols();
  std::vector<CyclicFactor> generators;
  UnitSubgroup galois_group = fixing;
  for (const auto& [unit, order] : equations.automorphisms) {
    if (galois_group.order_modulo(unit) != order) return false;
    galois_group = galois_group.with({unit});
    generators.push_back({unit, multiplicative_order(unit, modulus)});
  }
  for (const CyclicFactor& factor : fixing.basis()) generators.push_back(factor);

  const UnitLogarithm logarithm(modulus, generators);
  const std::vector<CyclicFactor> basis = galois_group.basis();
  std::vector<Symbol> symbols;
  for (const CyclicFactor& factor : basis) {
    Integers exponents = *logarithm(factor.generator);
    exponents.resize(own.rank());
    for (Index i = 0; i < own.rank(); ++i) exponents[i] %= own.generators[i].order;
    symbols.push_back({std::move(exponents)});
  }
  const auto root_exponent = [&](const Symbol& symbol) {
    return SymbolGroup::root_exponent(symbol) * (modulus / own.n);
  };
  return brauer_class(CyclotomicAlgebra::over_fixed_field(read_presentation(
                          modulus, basis, SymbolGroup(own), symbols, root_exponent)))
             .index() == 1;
}

NormEquations in_least_field(const NormEquations& equations) {
  const auto suffices = [&](const AbelianField& field) {
    return is_soluble(within(equations, field));
  };
  return within(equations, least_field(AbelianField::cyclotomic(target_order(equations)),
                                       equations.field, suffices));
}

// The equations between the chosen automorphisms, in the largest q-extension of Q(zeta_q) in L.
NormEquations primary_equations(const NormEquations& equations, Int q) {
  const Int conductor = equations.field.conductor();
  const UnitSubgroup over_root = AbelianField::cyclotomic(q).stabiliser(conductor);
  Integers prime_to_q;
  for (const Int unit : over_root.generators())
    prime_to_q.push_back(pow_mod(unit, p_part(over_root.order(), q), conductor));

  NormEquations result{equations.field, {}, {}};
  const auto is_kept = [&](Index i) { return equations.automorphisms[i].order % q == 0; };
  auto target = equations.targets.begin();
  for (Index j = 0; j < equations.automorphisms.size(); ++j) {
    if (is_kept(j)) {
      result.automorphisms.push_back(equations.automorphisms[j]);
      result.targets.push_back(*target);
      for (Index i = 0; i < j; ++i) {
        if (is_kept(i)) result.targets.push_back(target[static_cast<Int>(i) + 1]);
      }
    }
    target += static_cast<Int>(j) + 1;
  }
  return within(result, AbelianField(equations.field.stabiliser().with(prime_to_q)));
}

struct Solved {
  AbelianField field;
  Numbers x;
};

// The least field makes the least work, but a larger one has more circular numbers. These come
// first since they are small, and mostly units. tst/bench/norm_bench.cpp shows where each method
// wins.
std::optional<Solved> solve_primary(const NormEquations& primary, Effort effort,
                                    const Means& means) {
  const NormEquations least = in_least_field(primary);
  const bool is_larger = primary.field != least.field;
  // The time of LLL grows with the fourth power. Gauss sums have smaller entries.
  const auto most =
      static_cast<Index>(limits::norm_equation_unknowns * std::pow(means.effort, 0.25));
  std::optional<Solved> found;
  const auto attempt = [&](const NormEquations& equations, auto method, const auto& bound) {
    if (found) return;
    if (std::optional<Numbers> x = method(equations, bound))
      found = {equations.field, std::move(*x)};
  };
  attempt(least, solve_by_circular_numbers,
          effort == Effort::full ? most : 2 * crossovers::quick_norm_unknowns);
  if (is_larger) attempt(primary, solve_by_circular_numbers, crossovers::quick_norm_unknowns);
  if (effort != Effort::full) return found;
  if (least.dimension() <= largest_quick_dimension ||
      least.field.conductor() > limits::norm_equation_conductor)
    attempt(least, solve_by_zero_divisor, means);
  attempt(least, solve_by_gauss_sums, 2 * most);
  attempt(least, solve_by_smooth_numbers, means.effort);
  if (is_larger) attempt(primary, solve_by_circular_numbers, most);
  return found;
}

}  // namespace

// One prime q at a time. If no roots of unity split the q-part of the factor set, the automorphisms
// of order prime to q fix zeta_q, and their symbols, which have prime power order, take no part.
std::optional<Numbers> solve(const NormEquations& equations, Effort effort, const Means& means) {
  const CyclotomicField level(equations.field.conductor());
  const Int roots = equations.field.roots_of_unity();
  Numbers x(equations.automorphisms.size(), level.one());
  for (const Int q : prime_divisors(target_order(equations))) {
    NormEquations part = equations;
    for (Int& target : part.targets) target = mul_mod(target, p_part_projector(roots, q), roots);
    std::optional<Numbers> factors = part.solve_by_roots();
    const bool is_primary = !factors;
    if (is_primary) {
      if (effort == Effort::roots_of_unity) return std::nullopt;
      std::optional<Solved> found = solve_primary(primary_equations(part, q), effort, means);
      if (!found) return std::nullopt;
      part.field = found->field;
      factors = std::move(found->x);
    }
    auto factor = factors->begin();
    for (Index i = 0; i < x.size(); ++i) {
      if (is_primary && equations.automorphisms[i].order % q != 0) continue;
      x[i] = level.times(x[i], level.lifted(*factor++, part.field.conductor()));
    }
  }
  ensure(equations.is_solved_by(x), "the solutions of the norm equations solve them");
  return x;
}

}  // namespace schur
