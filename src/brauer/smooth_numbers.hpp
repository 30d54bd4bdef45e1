// Small integers of an abelian field whose prime factors are small and of degree 1.
#pragma once

#include <random>
#include <unordered_set>

#include "brauer/period_images.hpp"

namespace schur {

struct SmoothNumber {
  PeriodSum sum;
  Integers primes;  // Those of the norm, rising. The norm is squarefree.
};

class SmoothNumbers {
 public:
  // The images must outlive it.
  SmoothNumbers(const AbelianField& field, PeriodImages& images);

  // Tries `trials` more sums, at random.
  void collect(Int trials);

  // Some that outnumber their primes by the surplus, with few primes. There
  // are none if too few have been found.
  std::vector<SmoothNumber> outnumbering(Index surplus) const;

 private:
  void examine(const PeriodSum& x, const Reals& reals);
  BigInt absolute_norm(const PeriodSum& x);

  PeriodImages* images_;
  std::vector<PrimeField> large_;
  Integers base_;  // The first primes that split completely.
  BigInt base_product_ = 1;
  double bound_ = 1;                // On the square of a norm that is worth factoring.
  std::unordered_set<float> seen_;  // The norms. A second number would mostly be an associate.
  std::vector<PeriodSum> small_{{{0, 1}}};  // Those that were worth it.
  std::vector<SmoothNumber> found_;         // By their largest prime.
  std::mt19937_64 source_{1};
};

}  // namespace schur
