// A fractional ideal of an abelian field with a weight at each embedding, up to multiplication by a
// number: an Arakelov class. It is kept reduced, so it stays small however many factors it gets, as
// in Montgomery's square root (Proc. Sympos. Appl. Math. 48, 1994). Floating point only chooses the
// steps, and throws PrecisionLost if it cannot.
#pragma once

#include "brauer/period_images.hpp"

namespace schur {

class WeightedIdeal {
 public:
  // The ring of integers. The arguments must outlive it.
  WeightedIdeal(const NumberField& field, PeriodImages& images);

  // By the primes above p, with these exponents, which must not be negative.
  void multiply(Int p, const Integers& exponents);

  // As a number with these logarithms of absolute values would.
  void stretch(const Reals& logarithms);

  // If multiplication by some x takes the conjugate by sigma_unit to the ideal, weights and all,
  // then this is most likely x times a root of unity.
  Number quotient_by_conjugate(Int unit) const;

 private:
  Matrix multiplication(const Matrix& number) const;
  Matrix reduced(Matrix basis, const Reals& weights, bool is_deep) const;
  void normalise();

  const NumberField* field_;
  PeriodImages* images_;
  std::vector<PeriodSum> periods_;  // The basis of the field.
  RealMatrix embedding_;            // Their real coordinates.
  Matrix basis_;                    // It is reduced, and starts with 1.
  Reals weights_;                   // A coordinate is divided by the exponential of its weight.
};

}  // namespace schur
