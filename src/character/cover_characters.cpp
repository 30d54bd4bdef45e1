#include "character/cover_characters.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "character/induction.hpp"

namespace schur {

CoverCharacters::CoverCharacters(PermutationSource& source, const PrimeField& field)
    : source_(&source), field_(&field) {
  source.set_root_order(1);
  solved_[0] = characters_by_induction(source, field);
}

std::vector<Integers> CoverCharacters::over(Int power) {
  for (const auto& [known, characters] : solved_) {
    if (known == power) return characters;
    if (step_ == 0 || (power - known) % step_ != 0) continue;
    Integers linear = solved_.at(step_).front();
    for (Int& value : linear) value = pow_mod(value, (power - known) / step_, field_->prime());
    std::vector<Integers> products;
    for (const Integers& character : characters)
      products.push_back(product(character, linear, *field_));
    return products;
  }
  const std::vector<Integers>& found = solved_[power] =
      characters_by_induction(*source_, *field_, solved_.at(0));
  if (step_ == 0 && found.front()[0] == 1) step_ = power;
  return found;
}

WholeCover::WholeCover(std::shared_ptr<PermutationSource> source)
    : source_(std::move(source)), table_(head()) {}

Index WholeCover::number(LiftedClasses::Position position) const {
  return firsts_[position.c] + mod(position.shift, source_->lifts().period(position.c));
}

Cover::Member WholeCover::representative(Index own) const {
  const auto [c, shift] = positions_[own];
  return {source_->permutation_classes().representative(c),
          (source_->lifts().lift_shift(c) + shift) % source_->cover().root_order()};
}

ClassTable WholeCover::head() {
  const ClassTable& below = source_->classes();
  const LiftedClasses& lifts = source_->lifts();
  const Int n = source_->cover().root_order();
  const auto power = [&](Index own, Int exponent) -> LiftedClasses::Position {
    const auto [c, shift] = positions_[own];
    return {below.power(c, exponent), (lifts.shift(c, exponent) + mul_mod(shift, exponent, n)) % n};
  };
  BigIntegers centraliser_orders;
  Integers orders;
  for (Index c = 0; c < below.count(); ++c) {
    firsts_.push_back(positions_.size());
    const Index count = positions_.size() + lifts.period(c);
    require(count * count <= limits::entries, "the character table is past the limit of ",
            limits::entries, " entries");
    for (Int shift = 0; shift < lifts.period(c); ++shift) {
      positions_.push_back({c, shift});
      centraliser_orders.push_back(below.centraliser_order(c) * lifts.period(c));
      const Int order = below.element_order(c);
      orders.push_back(order * additive_order(power(positions_.size() - 1, order).shift, n));
    }
  }
  return {std::move(centraliser_orders), std::move(orders),
          [&](Index own, Int exponent) { return number(power(own, exponent)); }};
}

// Those over the other characters of the root that have one order are Galois conjugates.
std::vector<GaloisOrbit> WholeCover::irreducible_characters(const PrimeField& field) {
  const Int n = source_->cover().root_order();
  CoverCharacters characters(*source_, field);
  std::vector<Integers> all;
  for (Int power = 1; power <= n; ++power) {
    if (n % power != 0) continue;
    const Int order = n / power;
    source_->set_root_order(order);
    const Integers zeta = field.roots_of_unity(order);
    const std::vector<Integers> found = characters.over(power % n);
    for (const Int unit : UnitSubgroup::all(order).elements()) {
      const std::vector<Index> moved = table_.power_map(lift_unit(unit, order, table_.exponent()));
      for (const Integers& character : found) {
        Integers& values = all.emplace_back();
        for (const Index own : moved)
          values.push_back(
              field.times(character[positions_[own].c], zeta[positions_[own].shift % order]));
      }
    }
  }
  std::ranges::sort(all);
  return GaloisAction({table_, field}).orbits(std::move(all));
}

// Each character is replaced by its conjugate over the chosen character of the root.
void WholeCover::find_witnesses(const PrimeField& field, std::vector<WitnessQuery>& queries) {
  const Int n = source_->cover().root_order();
  const Integers zeta = field.roots_of_unity(n);
  std::map<Int, std::vector<Index>> by_order;
  for (Index i = 0; i < queries.size(); ++i) {
    auto& [unit, values] = queries[i].conjugates.front();
    const Int scalar = field.times(values[number({0, 1})], field.inverse(queries[i].degree));
    const Int exponent = std::ranges::find(zeta, scalar) - zeta.begin();
    require(exponent < n, "the values must be those of an irreducible character");
    const Int order = additive_order(exponent, n);
    unit = lift_unit(inverse_mod(exponent / (n / order), order), order, table_.exponent());
    Integers at_lifts;
    for (const Index own : firsts_) at_lifts.push_back(values[table_.power(own, unit)]);
    values = std::move(at_lifts);
    by_order[order].push_back(i);
  }
  for (const auto& [order, members] : by_order) {
    std::vector<WitnessQuery> own;
    for (const Index i : members) own.push_back(std::move(queries[i]));
    source_->set_root_order(order);
    schur::find_witnesses(*source_, field, own);
    for (Index k = 0; k < own.size(); ++k) queries[members[k]] = std::move(own[k]);
  }
}

}  // namespace schur
