#include "brauer/brauer_class.hpp"

#include "arith/modular.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

// The exponent by which sigma_t acts on the roots of unity of the field, -1 among them.
Int on_roots_of_unity(const AbelianField& field, Int t) {
  return lift_unit(t, field.conductor(), 2 * field.conductor());
}

}  // namespace

Invariant::Invariant(Int numerator, Int denominator)
    : denominator_(additive_order(numerator, denominator)) {
  numerator_ = mod(numerator, denominator) / (denominator / denominator_);
}

Invariant Invariant::operator+(const Invariant& other) const {
  const Int common = std::lcm(order(), other.order());
  return {numerator_ * (common / order()) + other.numerator_ * (common / other.order()), common};
}

Invariant Invariant::operator*(Int multiple) const {
  return {mul_mod(numerator_, multiple, order()), order()};
}

Invariant Invariant::operator/(Int divisor) const { return *this * inverse_mod(divisor, order()); }

Invariant Invariant::primary_part(Int q) const { return *this * p_part_projector(order(), q); }

Invariant BrauerClass::invariant(Int p) const {
  const auto entry = invariants_.find(p);
  return entry == invariants_.end() ? Invariant() : entry->second;
}

void BrauerClass::add(Int p, const Invariant& invariant) {
  if (invariant.is_zero()) return;
  Invariant& sum = invariants_[p];
  sum = sum + invariant;
  if (sum.is_zero()) invariants_.erase(p);
}

LocalIndices BrauerClass::local_indices() const {
  LocalIndices indices;
  for (const auto& [p, invariant] : invariants_) indices[p] = invariant.order();
  return indices;
}

Int BrauerClass::index() const {
  Int index = 1;
  for (const auto& [p, invariant] : invariants_) index = std::lcm(index, invariant.order());
  return index;
}

Invariant BrauerClass::invariant_at_conjugate(Int p, Int t) const {
  return invariant(p) / on_roots_of_unity(centre_, t);
}

BrauerClass BrauerClass::conjugate(Int t) const {
  BrauerClass image(centre_);
  for (const auto& [p, invariant] : invariants_) {
    image.add(p, invariant * on_roots_of_unity(centre_, t));
  }
  return image;
}

}  // namespace schur
