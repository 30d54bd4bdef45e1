#include "brauer/period_images.hpp"

#include <algorithm>
#include <numbers>

#include "field/cyclotomic.hpp"
#include "field/finite_cyclotomic_field.hpp"

namespace schur {
namespace {

// The images of the powers of zeta_n, under a linear map to Z/p that is multiplicative on the
// decomposition field of p.
Integers projected_roots(Int n, Int p) {
  if (p % n == 1) return PrimeField(n, p - 2).roots_of_unity(n);
  const FiniteField prime_field(p, {0, 1});
  Integers powers;
  for (const BigIntegers& image :
       FiniteCyclotomicField(prime_field, n, FieldPolynomial(prime_field)).projections())
    powers.push_back(image.front().to_int());
  return powers;
}

}  // namespace

PeriodImages::PeriodImages(const AbelianField& field)
    : conductor_(field.conductor()),
      fixing_(field.stabiliser().elements()),
      units_(UnitSubgroup::all(conductor_).transversal(field.stabiliser())),
      positions_(conductor_),
      reals_(conductor_) {
  for (Index k = 0; k < degree(); ++k) {
    for (const Int unit : fixing_) positions_[unit * units_[k] % conductor_] = k;
  }
  for (const Int unit : units_) opposite_.push_back(position(-unit));
  const double angle = 2 * std::numbers::pi / static_cast<double>(conductor_);
  for (Int j = 0; j < conductor_; ++j) {
    const Integers orbit = period_exponents(j, fixing_, conductor_);
    if (j != std::ranges::min(orbit)) continue;
    for (const Int unit : units_) {
      double& sum = reals_[j].emplace_back();
      for (const Int k : orbit) {
        const double turned = angle * static_cast<double>(k * unit % conductor_);
        sum += std::cos(turned) + std::sin(turned);
      }
    }
    if (dot(reals_[j], reals_[j]) > 0.5) exponents_.push_back(j);
  }
}

Reals PeriodImages::reals(const PeriodSum& x) const {
  Reals sum(degree());
  for (const auto& [j, sign] : x) add_multiple(sum, static_cast<double>(sign), reals_[j]);
  return sum;
}

Integers PeriodImages::residues(const PeriodSum& x, Int p) {
  Integers& periods = residues_[p];
  if (periods.empty()) {
    const Integers powers = projected_roots(conductor_, p);
    for (Int j = 0; j < conductor_; ++j) {
      Int& sum = periods.emplace_back();
      for (const Int k : period_exponents(j, fixing_, conductor_)) sum = (sum + powers[k]) % p;
    }
  }
  Integers images(degree());
  for (Index k = 0; k < degree(); ++k) {
    for (const auto& [j, sign] : x) images[k] += sign * periods[j * units_[k] % conductor_];
    images[k] = mod(images[k], p);
  }
  return images;
}

}  // namespace schur
