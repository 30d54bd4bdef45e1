#include "brauer/norm_equations.hpp"

#include <algorithm>
#include <cmath>

#include "arith/abelian_subgroup.hpp"
#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "brauer/local_invariants.hpp"
#include "brauer/norms_of_circular_numbers.hpp"
#include "brauer/norms_of_gauss_sums.hpp"
#include "brauer/norms_of_smooth_numbers.hpp"
#include "brauer/splitting_fields.hpp"
#include "brauer/symbol_group.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

std::optional<Numbers> solve_by_roots(const NormEquations& equations) {
  const std::optional<Integers> exponents = equations.solve_with({});
  if (!exponents) return std::nullopt;
  const CyclotomicField level(equations.field.conductor());
  Numbers x;
  for (const Int exponent : *exponents)
    x.push_back(level.root(equations.field.roots_of_unity(), exponent));
  return x;
}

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
  Presentation own{equations.field.roots_of_unity(), {}, {}};
  std::vector<CyclicFactor> generators;
  UnitSubgroup galois_group = fixing;
  auto target = equations.targets.begin();
  for (const auto& [unit, order] : equations.automorphisms) {
    if (galois_group.order_modulo(unit) != order) return false;
    galois_group = galois_group.with({unit});
    own.generators.push_back({order, unit % own.n, *target++});
    for (Index i = 0; i < generators.size(); ++i) own.commutators.push_back(*target++);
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

// A small integer that no automorphism fixes.
Number primitive_element(const NumberField& field) {
  const Integers units = field.automorphisms_over(AbelianField::rationals());
  const auto fixing = [&](const Number& x) {
    return std::ranges::count_if(units, [&](Int t) { return field.conjugate(x, t) == x; });
  };
  Number theta;
  for (const Number& x : field.basis()) {
    const auto before = fixing(theta);
    for (Int multiple = 1; multiple <= std::ssize(units) * std::ssize(units); ++multiple) {
      Number sum = theta;
      sum.add(x, multiple);
      const auto fixes_both = [&](Int t) {
        return field.conjugate(sum, t) != sum || field.conjugate(x, t) == x;
      };
      if (!std::ranges::all_of(units, fixes_both)) continue;
      if (fixing(sum) < before) theta = std::move(sum);
      break;
    }
    if (fixing(theta) == 1) break;
  }
  return theta;
}

std::optional<Numbers> ask(const NormOracle& oracle, const NormEquations& equations) {
  if (equations.field.degree() > limits::norm_equation_degree) return std::nullopt;
  const NumberField field(equations.field);
  const Number theta = primitive_element(field);
  Numbers powers{field.one()};
  while (powers.size() < field.degree()) powers.push_back(field.times(powers.back(), theta));
  Numbers named{field.times(powers.back(), theta), field.root(equations.field.roots_of_unity(), 1)};
  for (const CyclicFactor& automorphism : equations.automorphisms)
    named.push_back(field.conjugate(theta, automorphism.generator));
  const std::optional<Matrix> answer =
      oracle.solve(equations, field.coordinates(named) * inverse(field.coordinates(powers)));
  if (!answer) return std::nullopt;
  require(answer->rows() == equations.automorphisms.size() && answer->columns() == field.degree(),
          "the answer to a norm equation has the wrong shape");
  Numbers x = field.numbers(*answer * field.coordinates(powers));
  require(equations.is_solved_by(x), "the answer to a norm equation does not solve it");
  return x;
}

struct Solved {
  AbelianField field;
  Numbers x;
};

// The least field makes the least work, but a larger one has more circular numbers.
std::optional<Solved> solve_primary(const NormEquations& primary, Effort effort,
                                    const NormOracle& oracle) {
  const NormEquations least = in_least_field(primary);
  std::optional<Solved> found;
  const auto attempt = [&](const NormEquations& equations, auto method, Index most_unknowns) {
    if (found) return;
    if (std::optional<Numbers> x = method(equations, most_unknowns))
      found = {equations.field, std::move(*x)};
  };
  const bool is_larger = primary.field != least.field;
  attempt(least, solve_by_circular_numbers, 2 * crossovers::quick_norm_unknowns);
  if (is_larger) attempt(primary, solve_by_circular_numbers, crossovers::quick_norm_unknowns);
  if (found || effort != Effort::host) return found;
  // The time of LLL grows with the fourth power. Gauss sums have smaller entries.
  const auto most =
      static_cast<Index>(limits::norm_equation_unknowns * std::pow(oracle.patience(), 0.25));
  attempt(least, solve_by_gauss_sums, 2 * most);
  attempt(least, solve_by_circular_numbers, most);
  attempt(least, solve_by_smooth_numbers, most);
  if (is_larger) attempt(primary, solve_by_circular_numbers, most);
  attempt(
      least, [&](const NormEquations& equations, Index /*most*/) { return ask(oracle, equations); },
      0);
  return found;
}

}  // namespace

std::vector<std::vector<NormEquations::Factor>> NormEquations::left_sides() const {
  std::vector<std::vector<Factor>> sides;
  for (Index j = 0; j < automorphisms.size(); ++j) {
    const auto [unit, order] = automorphisms[j];
    sides.emplace_back();
    for (Int k = 0; k < order; ++k) sides.back().push_back({j, pow_mod(unit, k, modulus()), 1});
    for (Index i = 0; i < j; ++i)
      sides.push_back({{j, automorphisms[i].generator, 1}, {i, 1, 1}, {i, unit, -1}, {j, 1, -1}});
  }
  return sides;
}

bool NormEquations::is_solved_by(const Numbers& x) const {
  const CyclotomicField level(field.conductor());
  auto target = targets.begin();
  return std::ranges::all_of(left_sides(), [&](const std::vector<Factor>& factors) {
    Number left = level.one();
    Number right = level.root(field.roots_of_unity(), *target++);
    for (const auto& [unknown, unit, sign] : factors) {
      Number& side = sign > 0 ? left : right;
      side = level.times(side, level.conjugate(x[unknown], unit));
    }
    return left == right && !left.is_zero();
  });
}

std::optional<Integers> NormEquations::solve_with(std::vector<Integers> values) const {
  const Int roots = field.roots_of_unity();
  const Index first_root = values.size();
  values.resize(first_root + automorphisms.size(), Integers(targets.size()));
  Index equation = 0;
  for (const std::vector<Factor>& factors : left_sides()) {
    for (const auto& [unknown, unit, sign] : factors) {
      Int& value = values[first_root + unknown][equation];
      value = mod(value + sign * unit, roots);
    }
    ++equation;
  }
  // The preimage is the negative of one whose first entries are least.
  const auto negate = [&](Integers vector) {
    for (Int& entry : vector) entry = mod(-entry, roots);
    return vector;
  };
  const std::optional<Integers> preimage =
      AbelianHomomorphism(Integers(values.size(), roots), Integers(targets.size(), roots), values)
          .preimage(negate(targets));
  if (!preimage) return std::nullopt;
  return negate(*preimage);
}

// One prime q at a time. If no roots of unity split the q-part of the factor set, the automorphisms
// of order prime to q fix zeta_q, and their symbols, which have prime power order, take no part.
std::optional<Numbers> solve(const NormEquations& equations, Effort effort,
                             const NormOracle& oracle) {
  const CyclotomicField level(equations.field.conductor());
  const Int roots = equations.field.roots_of_unity();
  Numbers x(equations.automorphisms.size(), level.one());
  for (const Int q : prime_divisors(target_order(equations))) {
    NormEquations part = equations;
    for (Int& target : part.targets) target = mul_mod(target, p_part_projector(roots, q), roots);
    std::optional<Numbers> factors = solve_by_roots(part);
    const bool is_primary = !factors;
    if (is_primary) {
      if (effort == Effort::roots_of_unity) return std::nullopt;
      std::optional<Solved> found = solve_primary(primary_equations(part, q), effort, oracle);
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
