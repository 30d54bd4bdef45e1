// Let omega be a character of order M modulo a prime l, and G(a) minus the Gauss sum of omega^a. If
// the sum of some a is 0 modulo M, the product of the G(a) lies in Q(zeta_M), and sigma_t
// multiplies each a by t. By Stickelberger, its valuations above l are the sums of the fractional
// parts of the ta/M, and if they vanish it is a root of unity.
//
// Such roots are power residue symbols, so they change with l. For example, let chi have order m
// and psi order p. By Hasse and Davenport, the product of all G(chi psi^i) / G(psi^i), for 0 < i <
// p, is 1 / chi(p). So if m is odd and dm divides p - 1, then zeta_m is the norm of a d-th part of
// that product, under the automorphism of order d that moves zeta_p. For even m, chi(p) is always a
// square.
#include "brauer/norms_of_gauss_sums.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <numeric>

#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/primes.hpp"
#include "brauer/norms_of_products.hpp"
#include "field/cyclotomic.hpp"

namespace schur {
namespace {

// How many are tried. Each gives a root of full order at least half the time, and costs M^2.
Int gauss_primes(Int modulus) {
  return std::clamp<Int>((Int{1} << 27) / (modulus * modulus), 3, 24);
}

class GaussSums {
 public:
  GaussSums(Int modulus, Int prime) : modulus_(modulus), prime_(prime), logarithms_(prime) {
    const Int generator = least_primitive_root(prime);
    const double turn = 2 * std::numbers::pi;
    std::vector<std::complex<double>> periods(modulus);
    for (Int k = 0, x = 1; k < prime - 1; ++k, x = x * generator % prime) {
      logarithms_[x] = k % modulus;
      periods[k % modulus] +=
          std::polar(1.0, turn * static_cast<double>(x) / static_cast<double>(prime));
    }
    std::vector<std::complex<double>> roots;
    for (Int k = 0; k < modulus; ++k)
      roots.push_back(
          std::polar(1.0, turn * static_cast<double>(k) / static_cast<double>(modulus)));
    for (Int a = 0; a < modulus; ++a) {
      poll_interrupt();
      std::complex<double> sum;
      for (Int k = 0; k < modulus; ++k) sum -= roots[a * k % modulus] * periods[k];
      arguments_.push_back(std::arg(sum) / turn);
    }
  }

  // In turns.
  double argument(Int a) const { return arguments_[a]; }

  // With the exponent of each G(a). It uses G(a) G(-a) = omega^a(-1) l, and G(a) G(b) = J G(a + b)
  // for a Jacobi sum J.
  Number product(const Integers& exponents, const CyclotomicField& level) const {
    Number x = level.one();
    Int sum = 0;
    for (Int a = 1; a < modulus_; ++a) {
      const Int b = exponents[a] > 0 ? a : modulus_ - a;
      for (Int k = 0; k < std::abs(exponents[a]); ++k) {
        Number next;
        if (sum != 0) x = level.times(x, jacobi_sum(sum, b, level));
        next.add(x, exponents[a] > 0 ? 1 : sign(a), exponents[a] > 0 ? 1 : prime_);
        x = std::move(next);
        sum = (sum + b) % modulus_;
      }
    }
    return x;
  }

 private:
  Int sign(Int a) const { return a * logarithms_[prime_ - 1] % modulus_ == 0 ? 1 : -1; }

  Number jacobi_sum(Int a, Int b, const CyclotomicField& level) const {
    Integers counts(modulus_);
    if (a + b == modulus_) {
      counts[0] = sign(a) * prime_;
    } else {
      for (Int x = 2; x < prime_; ++x)
        --counts[(a * logarithms_[x] + b * logarithms_[prime_ + 1 - x]) % modulus_];
    }
    const Int conductor = level.level();
    BigIntegers coefficients(conductor);
    for (Int k = 0; k < modulus_; ++k) {
      if (conductor == modulus_) {
        coefficients[k] = counts[k];
      } else {
        coefficients[k * (conductor + 1) / 2 % conductor] += k % 2 == 0 ? counts[k] : -counts[k];
      }
    }
    return level.evaluated(coefficients, conductor);
  }

  Int modulus_;
  Int prime_;
  Integers logarithms_;
  std::vector<double> arguments_;
};

// The orbits on the a of the group that fixes the field. G(1) G(-1) stands for l, and then each
// orbit stands for its negative too.
std::vector<Integers> gauss_orbits(const UnitSubgroup& fixing) {
  const Int modulus = fixing.modulus();
  const Integers units = fixing.elements();
  std::vector<Integers> orbits{{1, modulus - 1}};
  std::vector<bool> seen(modulus);
  for (Int a = 1; a < modulus; ++a) {
    if (seen[a]) continue;
    Integers& orbit = orbits.emplace_back(period_exponents(a, units, modulus));
    for (const Int b : orbit) seen[b] = true;
    const bool is_rational = seen[modulus - a] && 2 * a != modulus;
    for (const Int b : orbit) seen[modulus - b] = true;
    if (is_rational) orbits.pop_back();
  }
  return orbits;
}

}  // namespace

std::optional<Numbers> solve_by_gauss_sums(const NormEquations& equations, Index most_unknowns) {
  const Int modulus = equations.modulus();
  if (equations.field.conductor() > limits::norm_equation_conductor) return std::nullopt;
  const UnitSubgroup fixing = equations.field.stabiliser(modulus);
  const std::vector<Integers> orbits = gauss_orbits(fixing);
  const Integers places = UnitSubgroup::all(modulus).transversal(fixing);
  const auto over_orbit = [&](Index k, Int unit, auto term) {
    double sum = 0;
    for (const Int a : orbits[k]) sum += term(mul_mod(a, unit, modulus));
    return sum;
  };
  const auto valuation = [&](Index k, Int unit, Index place) {
    return over_orbit(k, unit * places[place], [](Int a) { return static_cast<double>(a); }) /
           ProductSearch::scale;
  };
  Integers weights;
  for (const Integers& orbit : orbits)
    weights.push_back(std::reduce(orbit.begin(), orbit.end()) % modulus);
  const ProductSearch search(equations, {orbits.size(), places.size(), valuation, weights},
                             most_unknowns);

  Int prime = 1;
  for (Int tried = 0; tried < gauss_primes(modulus) && !search.is_hopeless(); ++tried) {
    do prime += modulus;
    while (!is_prime(prime));
    const GaussSums sums(modulus, prime);
    const auto argument = [&](Index k, Int unit) {
      return over_orbit(k, unit, [&](Int a) { return sums.argument(a); });
    };
    const auto product = [&](const Integers& exponents) {
      Integers spread(modulus);
      for (Index k = 0; k < orbits.size(); ++k) {
        for (const Int a : orbits[k]) spread[a] += exponents[k];
      }
      return sums.product(spread, CyclotomicField(equations.field.conductor()));
    };
    if (std::optional<Numbers> x = search.solve(argument, product)) return x;
  }
  return std::nullopt;
}

}  // namespace schur
