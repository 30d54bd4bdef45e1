#include "table/multiplicities.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {

Multiplicities::Multiplicities(const CharacterTable& table, const ResidueRing& ring)
    : table_(&table), ring_(&ring) {
  for (const Cyclotomic& value : table.characters().values()) {
    poll_interrupt();
    images_.push_back(ring.lift(ring.image(value, 1)));
    conjugates_.push_back(ring.lift(ring.image(value, -1)));
  }
  for (Index c = 0; c < table.size(); ++c) squares_.push_back(table.power(c, 2));
}

ClassFunction Multiplicities::character(Index chi) const {
  ClassFunction values(table_->size());
  for (Index c = 0; c < values.size(); ++c) values[c] = value(chi, c);
  return values;
}

ClassFunction Multiplicities::product(Index psi, Index theta) const {
  ClassFunction values = character(psi);
  for (Index c = 0; c < values.size(); ++c) values[c] = ring_->lift(values[c] * value(theta, c));
  return values;
}

ClassFunction Multiplicities::square(Index psi, Int sign) const {
  ClassFunction values = product(psi, psi);
  const BigInt half = (ring_->modulus() + 1) / 2;
  for (Index c = 0; c < values.size(); ++c) {
    values[c] = ring_->lift((values[c] + sign * value(psi, squares_[c])) * half);
  }
  return values;
}

Weights Multiplicities::weights(Index chi) const {
  Weights weights;
  for (Index c = 0; c < table_->size(); ++c) {
    const BigInt& conjugate = conjugates_[table_->characters().entry(chi, c)];
    if (conjugate != 0) weights.push_back({c, ring_->lift(conjugate * table_->class_size(c))});
  }
  return weights;
}

Weights Multiplicities::times(Weights weights, Index theta) const {
  std::erase_if(weights, [&](const Weight& weight) { return value(theta, weight.c) == 0; });
  for (auto& [c, weight] : weights) weight = ring_->lift(weight * value(theta, c));
  return weights;
}

Weights Multiplicities::regular_part(Weights weights, Int p) const {
  std::erase_if(weights,
                [&](const Weight& weight) { return table_->element_order(weight.c) % p == 0; });
  return weights;
}

BigInt Multiplicities::sum(const Weights& weights, const ClassFunction& function) const {
  poll_interrupt();
  BigInt total;
  for (const auto& [c, weight] : weights) total.add_product(weight, function[c]);
  return ring_->lift(total);
}

Int Multiplicities::indicator(Index chi) const {
  BigInt total;
  for (Index c = 0; c < table_->size(); ++c) {
    total.add_product(table_->class_size(c), value(chi, squares_[c]));
  }
  for (const Int indicator : {1, 0, -1}) {
    if (ring_->lift(total) == indicator * table_->order()) return indicator;
  }
  reject("the table is not that of a group: character ", chi + 1, " has no indicator");
}

// g^j is a Galois conjugate of the power of g by the greatest common divisor with its order.
BigIntegers Multiplicities::on_powers(Index chi, Index c) const {
  const Int order = table_->element_order(c);
  BigIntegers values;
  for (Int j = 0; j < order; ++j) {
    poll_interrupt();
    const Int d = std::gcd(j, order);
    values.push_back(ring_->image(table_->characters().value(chi, table_->power(c, d)), j / d));
  }
  return values;
}

BigInt Multiplicities::of_linear(Int t, const BigIntegers& on_powers) const {
  poll_interrupt();
  const Int order = std::ssize(on_powers);
  const BigIntegers& zeta = ring_->roots_of_unity(order);
  BigInt total;
  for (Int j = 0; j < order; ++j) total.add_product(on_powers[j], zeta[mod(-t * j, order)]);
  return ring_->lift(total) / order;
}

}  // namespace schur
