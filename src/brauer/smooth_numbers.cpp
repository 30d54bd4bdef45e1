#include "brauer/smooth_numbers.hpp"

#include <algorithm>
#include <numbers>

#include "arith/interrupt.hpp"
#include "field/cyclotomic.hpp"
#include "field/finite_cyclotomic_field.hpp"

namespace schur {
namespace {

constexpr Index factor_base = 96;

// A norm below this is read from its residue modulo a prime that is four times as large.
constexpr Int largest_norm = Int{1} << 59;

}  // namespace

SmoothNumbers::SmoothNumbers(const AbelianField& field)
    : conductor_(field.conductor()),
      fixing_(field.stabiliser().elements()),
      automorphisms_(UnitSubgroup::all(conductor_).transversal(field.stabiliser())),
      positions_(conductor_),
      complex_(conductor_),
      large_(conductor_, 4 * largest_norm),
      large_periods_(periods_from(large_.roots_of_unity(conductor_), large_.prime())) {
  for (Index k = 0; k < automorphisms_.size(); ++k) {
    for (const Int unit : fixing_) positions_[unit * automorphisms_[k] % conductor_] = k;
  }
  const double angle = 2 * std::numbers::pi / static_cast<double>(conductor_);
  for (Int j = 0; j < conductor_; ++j) {
    const Integers orbit = period_exponents(j, fixing_, conductor_);
    for (const Int k : orbit) complex_[j] += std::polar(1.0, angle * static_cast<double>(k));
    if (j == std::ranges::min(orbit) && large_periods_[j] != 0) exponents_.push_back(j);
  }
  for (Int p = 2; split_primes_.size() < factor_base; ++p) {
    if (std::ranges::binary_search(fixing_, p % conductor_) && is_prime(p))
      split_primes_.push_back(p);
  }
}

Integers SmoothNumbers::periods_from(const Integers& powers, Int p) const {
  Integers periods(conductor_);
  for (Int j = 0; j < conductor_; ++j) {
    for (const Int k : period_exponents(j, fixing_, conductor_))
      periods[j] = (periods[j] + powers[k]) % p;
  }
  return periods;
}

const Integers& SmoothNumbers::periods_modulo(Int p) {
  if (!residues_.contains(p)) {
    const FiniteField prime_field(p, {0, 1});
    Integers powers;
    for (const BigIntegers& image :
         FiniteCyclotomicField(prime_field, conductor_, FieldPolynomial(prime_field)).projections())
      powers.push_back(image.front().to_int());
    residues_[p] = periods_from(powers, p);
  }
  return residues_[p];
}

BigIntegers SmoothNumbers::coefficients(const PeriodSum& x) const {
  BigIntegers result(conductor_);
  for (const auto& [j, sign] : x.terms) {
    for (const Int k : period_exponents(j, fixing_, conductor_)) result[k] += sign;
  }
  return result;
}

// A field of small degree has few short sums, and can afford longer ones.
void SmoothNumbers::collect(Int trials) {
  const Index lengths = 4 + 64 / automorphisms_.size();
  PeriodSum x;
  for (Int trial = 0; trial < trials; ++trial) {
    poll_interrupt();
    x.terms.resize(2 + source_() % lengths);
    for (auto& term : x.terms)
      term = {exponents_[source_() % exponents_.size()], source_() % 2 == 0 ? 1 : -1};
    if (source_() % 2 == 0) x.terms.front().first = 0;
    examine(x);
  }
  std::ranges::stable_sort(found_, {}, [](const SmoothNumber& y) {
    return std::pair(y.largest_prime(), std::abs(y.norm));
  });
}

void SmoothNumbers::examine(const PeriodSum& x) {
  double square = 1;
  double moment = 0;
  for (const Int t : automorphisms_) {
    const double size = std::norm(x.image(complex_, t));
    square *= size;
    moment += size * size;
  }
  if (square < 0.5 || std::sqrt(square) > static_cast<double>(largest_norm)) return;
  Int norm = 1;
  for (const Int t : automorphisms_) {
    Int sum = 0;
    for (const auto& [j, sign] : x.terms)
      sum = large_.reduce(sum + sign * large_periods_[j * t % conductor_]);
    norm = large_.times(norm, sum);
  }
  SmoothNumber y{x, large_.lift(norm), {}};
  Int rest = std::abs(y.norm);
  Integers multiplicities;
  for (const Int p : split_primes_) {
    if (rest < p) break;
    if (rest % p != 0) continue;
    y.primes.push_back(p);
    for (multiplicities.push_back(0); rest % p == 0; rest /= p) ++multiplicities.back();
  }
  if (rest != 1 || !seen_.emplace(std::abs(y.norm), std::llround(moment)).second) return;
  for (Index i = 0; i < y.primes.size(); ++i) {
    if (multiplicities[i] == 1) continue;
    const Integers& periods = periods_modulo(y.primes[i]);
    const auto vanishes = [&](Int t) { return x.image(periods, t) % y.primes[i] == 0; };
    if (std::ranges::count_if(automorphisms_, vanishes) != multiplicities[i]) return;
  }
  found_.push_back(std::move(y));
}

}  // namespace schur
