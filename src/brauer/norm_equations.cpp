#include "brauer/norm_equations.hpp"

#include "arith/abelian_subgroup.hpp"

namespace schur {

Int NormEquations::group_order() const {
  Int order = 1;
  for (const CyclicFactor& automorphism : automorphisms) order *= automorphism.order;
  return order;
}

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

std::optional<Integers> NormEquations::shortfalls(const Numbers& x) const {
  const CyclotomicField level(field.conductor());
  const Int roots = field.roots_of_unity();
  Integers result;
  for (const std::vector<Factor>& factors : left_sides()) {
    Number left = level.one();
    Number right = level.root(roots, targets[result.size()]);
    for (const auto& [unknown, unit, sign] : factors) {
      Number& side = sign > 0 ? left : right;
      side = level.times(side, level.conjugate(x[unknown], unit));
    }
    Int& exponent = result.emplace_back();
    for (; left != right && exponent < roots; ++exponent)
      left = level.times(left, level.root(roots, 1));
    if (exponent == roots || left.is_zero()) return std::nullopt;
  }
  return result;
}

std::optional<Numbers> NormEquations::completed(Numbers x) const {
  std::optional<Integers> rest = shortfalls(x);
  std::optional<Numbers> roots;
  if (rest) roots = NormEquations{field, automorphisms, std::move(*rest)}.solve_by_roots();
  if (!roots) return std::nullopt;
  const CyclotomicField level(field.conductor());
  for (Index i = 0; i < x.size(); ++i) x[i] = level.times(x[i], (*roots)[i]);
  return x;
}

std::optional<Numbers> NormEquations::solve_by_roots() const {
  const std::optional<Integers> exponents = solve_with({});
  if (!exponents) return std::nullopt;
  const CyclotomicField level(field.conductor());
  Numbers x;
  for (const Int exponent : *exponents) x.push_back(level.root(field.roots_of_unity(), exponent));
  return x;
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

Presentation NormEquations::symbols() const {
  Presentation own{field.roots_of_unity(), {}, {}};
  auto target = targets.begin();
  for (const auto& [unit, order] : automorphisms) {
    own.generators.push_back({order, unit % own.n, *target++});
    for (Index i = 1; i < own.generators.size(); ++i) own.commutators.push_back(*target++);
  }
  return own;
}

}  // namespace schur
