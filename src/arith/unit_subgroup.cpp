#include "arith/unit_subgroup.hpp"

#include <algorithm>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

AbelianHomomorphism evaluation_map(const UnitGroup& units,
                                   const std::vector<CyclicFactor>& generators) {
  Integers orders;
  std::vector<Integers> images;
  for (const auto [generator, order] : generators) {
    orders.push_back(order);
    images.push_back(units.log(generator));
  }
  return {orders, units.orders(), images};
}

}  // namespace

UnitSubgroup::UnitSubgroup(Int modulus, const Integers& generators)
    : units_(UnitGroup::modulo(modulus)), logarithms_(units_->orders()) {
  for (const Int generator : generators) logarithms_.insert(units_->log(generator));
}

UnitSubgroup UnitSubgroup::congruent_to_one(Int modulus, Int divisor) {
  return {modulus, UnitGroup::modulo(modulus)->congruence_generators(divisor)};
}

Int UnitSubgroup::order() const {
  Int order = 1;
  for (Index i = 0; i < logarithms_.rank(); ++i)
    order *= units_->orders()[i] / logarithms_.pivot(i);
  return order;
}

Int UnitSubgroup::index() const {
  Int index = 1;
  for (Index i = 0; i < logarithms_.rank(); ++i) index *= logarithms_.pivot(i);
  return index;
}

bool UnitSubgroup::contains_all(const Integers& units) const {
  return std::ranges::all_of(units, [&](Int unit) { return contains(unit); });
}

bool UnitSubgroup::operator==(const UnitSubgroup& other) const {
  return modulus() == other.modulus() && index() == other.index() &&
         contains_all(other.generators());
}

Integers UnitSubgroup::generators() const {
  Integers generators;
  generators.reserve(logarithms_.rank());
  for (Index i = 0; i < logarithms_.rank(); ++i) {
    if (logarithms_.pivot(i) < units_->orders()[i])
      generators.push_back(units_->exp(logarithms_.row(i)));
  }
  return generators;
}

std::vector<CyclicFactor> UnitSubgroup::basis() const {
  const AbelianSubgroup trivial(units_->orders());
  std::vector<CyclicFactor> basis;
  for (const Int p : prime_divisors(order())) {
    const std::vector<Integers> primary = logarithms_.primary_basis(p);
    basis.resize(std::max(basis.size(), primary.size()), {1, 1});
    for (Index i = 0; i < primary.size(); ++i) {
      basis[i].generator = mul_mod(basis[i].generator, units_->exp(primary[i]), modulus());
      basis[i].order *= trivial.order_modulo(primary[i]);
    }
  }
  return basis;
}

Integers UnitSubgroup::elements() const {
  Integers elements = transversal({modulus(), {}});
  std::ranges::sort(elements);
  return elements;
}

Integers UnitSubgroup::transversal(const UnitSubgroup& subgroup) const {
  const Int count = order() / subgroup.order();
  require(count <= limits::listed_units, "a list of ", count, " residues is past the limit of ",
          limits::listed_units);
  Integers units{mod(1, modulus())};
  units.reserve(count);
  for (Index i = 0; i < logarithms_.rank(); ++i) {
    const Index known = units.size();
    const Index wanted = known * (subgroup.logarithms_.pivot(i) / logarithms_.pivot(i));
    const Int step = units_->exp(logarithms_.row(i));
    for (Index j = known; j < wanted; ++j) {
      units.push_back(mul_mod(units[j - known], step, modulus()));
    }
  }
  return units;
}

Int UnitSubgroup::coset_representative(Int unit) const {
  return units_->exp(logarithms_.reduce(units_->log(unit)));
}

UnitSubgroup UnitSubgroup::with(const Integers& more_generators) const {
  UnitSubgroup larger = *this;
  for (const Int generator : more_generators) larger.logarithms_.insert(units_->log(generator));
  return larger;
}

UnitSubgroup UnitSubgroup::intersection(const UnitSubgroup& other) const {
  // Zassenhaus's method: take the group that the (x, x) and the (y, 0) generate, for x in this
  // subgroup and y in the other. It contains (0, z) exactly if z lies in both.
  const Index rank = logarithms_.rank();
  Integers moduli = units_->orders();
  moduli.insert(moduli.end(), units_->orders().begin(), units_->orders().end());
  AbelianSubgroup pairs(moduli);
  for (const bool diagonal : {false, true}) {
    for (Index i = 0; i < rank; ++i) {
      const std::span<const Int> row = (diagonal ? logarithms_ : other.logarithms_).row(i);
      if (row[i] == moduli[i]) continue;
      Integers pair(2 * rank);
      std::ranges::copy(row, pair.begin());
      if (diagonal) std::ranges::copy(row, &pair[rank]);
      pairs.insert(std::move(pair));
    }
  }
  UnitSubgroup common(modulus(), {});
  for (Index i = rank; i < 2 * rank; ++i) {
    const std::span<const Int> second = pairs.row(i).subspan(rank);
    if (pairs.pivot(i) < moduli[i]) common.logarithms_.insert({second.begin(), second.end()});
  }
  return common;
}

UnitSubgroup UnitSubgroup::sylow(Int p) const {
  const Int cofactor = units_->exponent() / p_part(units_->exponent(), p);
  Integers powers = generators();
  for (Int& unit : powers) unit = pow_mod(unit, cofactor, modulus());
  return {modulus(), powers};
}

UnitSubgroup UnitSubgroup::preimage(Int multiple) const {
  if (multiple == modulus()) return *this;
  Integers lifts = UnitGroup::modulo(multiple)->congruence_generators(modulus());
  for (const Int unit : generators()) lifts.push_back(lift_unit(unit, modulus(), multiple));
  return {multiple, lifts};
}

std::optional<Int> UnitSubgroup::lift(Int unit, Int divisor) const {
  const Integers members = generators();
  std::vector<CyclicFactor> reduced;
  for (const Int member : members) reduced.push_back({member, units_->exponent()});
  const std::optional<Integers> exponents = UnitLogarithm(divisor, reduced)(unit);
  if (!exponents) return std::nullopt;
  return product_of_powers(members, *exponents, modulus());
}

Int multiplicative_order(Int unit, Int modulus) {
  const std::shared_ptr<const UnitGroup> units = UnitGroup::modulo(modulus);
  const Integers logarithm = units->log(unit);
  Int order = 1;
  for (Index i = 0; i < logarithm.size(); ++i) {
    order = std::lcm(order, additive_order(logarithm[i], units->orders()[i]));
  }
  return order;
}

UnitLogarithm::UnitLogarithm(Int modulus, const std::vector<CyclicFactor>& generators)
    : units_(UnitGroup::modulo(modulus)), map_(evaluation_map(*units_, generators)) {}

}  // namespace schur
