// The integers of an abelian field as sums of Gaussian periods, and their images at each embedding
// and at each prime of degree 1.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "field/number_field.hpp"
#include "lattice/reals.hpp"

namespace schur {

// For each term, the least exponent of zeta_N in a period, and a sign. N is the conductor.
using PeriodSum = std::vector<std::pair<Int, Int>>;

// Each list of images has an entry for each conjugate of the number, in the order of units().
class PeriodImages {
 public:
  explicit PeriodImages(const AbelianField& field);

  // One for each automorphism.
  const Integers& units() const { return units_; }
  Index degree() const { return units_.size(); }
  Index position(Int unit) const { return positions_[mod(unit, conductor_)]; }

  // The least exponent of each period that is not 0.
  const Integers& exponents() const { return exponents_; }

  // The real part plus the imaginary part. These coordinates are orthonormal for the trace form.
  Reals reals(const PeriodSum& x) const;
  const Reals& period(Int exponent) const { return reals_[exponent]; }

  // The square of the absolute value of one conjugate, from those.
  double square(const Reals& reals, Index k) const {
    return (reals[k] * reals[k] + reals[opposite_[k]] * reals[opposite_[k]]) / 2;
  }

  // Modulo a fixed prime above p, which must split completely.
  Integers residues(const PeriodSum& x, Int p);

 private:
  Int conductor_;
  Integers fixing_;
  Integers units_;
  std::vector<Index> positions_;
  std::vector<Index> opposite_;  // The position of the complex conjugate.
  Integers exponents_;
  RealMatrix reals_;                  // By the least exponent of the period.
  std::map<Int, Integers> residues_;  // By the prime, and then by any exponent.
};

}  // namespace schur
