// The class functions of a cover (group/cover.hpp) that lie over one character lambda of its root.
// Those over different ones are orthogonal, so each lambda is solved by itself. Such a function is
// stored by its values at the chosen lifts of the classes of the quotient. A group is a cover of
// itself, with a trivial lambda.
#pragma once

#include "arith/prime_field.hpp"
#include "group/class_table.hpp"
#include "group/lifted_classes.hpp"

namespace schur {

class CentralCharacter {
 public:
  // The trivial lambda. The arguments of both constructors must outlive the object.
  CentralCharacter(const ClassTable& classes, const PrimeField& field)
      : classes_(&classes), field_(&field) {}

  // The lambda that takes the root to zeta_order, where `order` divides the order of the root.
  CentralCharacter(const ClassTable& classes, const PrimeField& field, const LiftedClasses& lifts,
                   Int order)
      : classes_(&classes), field_(&field), lifts_(&lifts), zeta_(field.roots_of_unity(order)) {}

  const ClassTable& classes() const { return *classes_; }
  const PrimeField& field() const { return *field_; }
  Int order() const { return std::ssize(zeta_); }

  // A multiple of the exponent of the cover modulo the kernel of lambda.
  Int exponent() const { return order() == 1 ? classes_->exponent() : lifts_->exponent(); }

  // Whether lift(c) is conjugate to lift(c) z for a central z with lambda(z) != 1. Then all the
  // functions vanish at c.
  bool vanishes_at(Index c) const { return order() > 1 && lifts_->period(c) % order() != 0; }

  // The number of the other classes, and so of the irreducible characters over lambda.
  Index dimension() const {
    Index count = 0;
    for (Index c = 0; c < classes_->count(); ++c) count += vanishes_at(c) ? 0 : 1;
    return count;
  }

  Int at_root_power(Int shift) const { return zeta_[mod(shift, order())]; }

  // The value at a power of the lift of c is that at the class of the power, times zeta^shift.
  Int shift(Index c, Int exponent) const {
    return order() == 1 ? 0 : lifts_->shift(c, exponent) % order();
  }
  Int factor(Index c, Int exponent) const { return zeta_[shift(c, exponent)]; }

 private:
  const ClassTable* classes_;
  const PrimeField* field_;
  const LiftedClasses* lifts_ = nullptr;
  Integers zeta_{1};
};

}  // namespace schur
