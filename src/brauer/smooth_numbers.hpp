// Small integers of an abelian field whose prime factors are few, small and of degree 1.
#pragma once

#include <complex>
#include <map>
#include <random>
#include <set>
#include <utility>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/prime_field.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// A sum of Gaussian periods, each given by an exponent j of zeta_N and a sign. N is the conductor.
struct PeriodSum {
  std::vector<std::pair<Int, Int>> terms;

  // The image of its conjugate by sigma_unit under an additive map, from those of the periods.
  template <class Image>
  Image image(const std::vector<Image>& periods, Int unit) const {
    Image sum{};
    for (const auto& [j, sign] : terms) {
      const Image& term = periods[j * unit % std::ssize(periods)];
      sum += sign > 0 ? term : -term;
    }
    return sum;
  }
};

struct SmoothNumber : PeriodSum {
  Int norm = 1;
  Integers primes;  // Those of the norm, rising. No prime of the field divides the number twice.

  Int largest_prime() const { return primes.empty() ? 1 : primes.back(); }
};

class SmoothNumbers {
 public:
  explicit SmoothNumbers(const AbelianField& field);

  // Tries `trials` more sums, at random.
  void collect(Int trials);

  // Sorted by their largest prime, and then by their norm. No two are conjugate.
  const std::vector<SmoothNumber>& found() const { return found_; }

  // One unit for each automorphism of the field.
  const Integers& automorphisms() const { return automorphisms_; }
  Index position(Int unit) const { return positions_[unit % conductor_]; }

  // The images of the periods in C, and in Z/p for a prime that splits completely.
  const std::vector<std::complex<double>>& complex_periods() const { return complex_; }
  const Integers& periods_modulo(Int p);

  // The coefficients of the powers of zeta_N.
  BigIntegers coefficients(const PeriodSum& x) const;

 private:
  void examine(const PeriodSum& x);

  // From the images of the powers of zeta_N, under a linear map.
  Integers periods_from(const Integers& powers, Int p) const;

  Int conductor_;
  Integers fixing_;
  Integers automorphisms_;
  std::vector<Index> positions_;
  Integers exponents_;  // One for each period that is not 0.
  Integers split_primes_;
  std::vector<std::complex<double>> complex_;
  PrimeField large_;
  Integers large_periods_;
  std::map<Int, Integers> residues_;
  std::set<std::pair<Int, Int>> seen_;
  std::vector<SmoothNumber> found_;
  std::mt19937_64 source_{1};
};

}  // namespace schur
