#include "algebra/simple_algebra.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/enlarging.hpp"
#include "algebra/radical.hpp"
#include "algebra/table.hpp"
#include "arith/crossovers.hpp"
#include "arith/factoring.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// Primes up to here are found by trial division. It covers those of any conductor, and any degree.
constexpr Int trial_bound = limits::value_conductor;

bool is_algebraic_integer(const Matrix& x) {
  if (is_integral(x)) return true;
  IntegerPolynomial f;
  fmpz_mat_charpoly(f.raw(), x.numerators().raw());
  for (Int j = 0; j < f.degree(); ++j) {
    if (f.coefficient(j) % big_power(x.denominator(), f.degree() - j) != 0) return false;
  }
  return true;
}

BigInt large_part(BigInt n) {
  remove_small_primes(n, trial_bound);
  return n;
}

}  // namespace

SimpleAlgebra::SimpleAlgebra(PlacedOrder order, Matrix scalar, const Matrix& small,
                             BigIntegers known_primes)
    : centre_(centre_of(order.order)),
      order_(placed(std::move(order.order))),
      placement_(std::move(order.basis)),
      scalar_(std::move(scalar)),
      known_primes_(std::move(known_primes)) {
  const auto c = static_cast<Int>(centre_.order.dimension());
  require_table_fits(c);
  centre_.order.multiplication = tabulated(centre_.order.multiplication, c);
  const auto d = static_cast<Int>(order_.order.dimension());
  degree_ = std::lround(std::sqrt(d / c));
  ensure(degree_ * degree_ * c == d, "a simple algebra has a square dimension over its centre");
  order_.order.trace /= degree_;

  const Matrix central = coordinates_in_rows(centre_.basis, scalar_);
  require(is_algebraic_integer(centre_.order.right(central)), "the scalar must be integral");
  centre_.adjoin_central(central);
  BigInt rest = centre_.order.discriminant();
  const BigIntegers small_primes = remove_small_primes(rest, trial_bound);
  divisors_ = enlarge_at_large_primes(centre_, rest);
  make_centre_maximal_at(small_primes);
  centre_.reduce_basis();
  std::optional<Generator> given =
      as_generator(centre_.order, coordinates_in_rows(centre_.basis, scalar_).numerators());
  theta_ = given ? std::move(*given) : small_generator(small);
}

// In a field of large discriminant, even a reduced basis of the integers may have no small member.
// The trace form projects the algebra onto its centre, by x -> Trd(x) / degree.
Generator SimpleAlgebra::small_generator(const Matrix& small) const {
  const auto size_of = [](const Generator& x) {
    return std::abs(fmpz_poly_max_bits(x.polynomial.raw()));
  };
  Generator best = generator_of(centre_.order);
  if (size_of(best) <= 2 * best.polynomial.degree() + 8) return best;
  const Matrix pairing = Matrix(order_.order.form(order_.order.trace)) * transposed(centre_.basis);
  const Matrix traces = coordinates_in(centre_.basis * pairing, small * pairing);
  for (Index i = 0; i < traces.rows(); ++i) {
    std::optional<Generator> other = as_generator(centre_.order, row_of(traces, i).numerators());
    if (other && size_of(*other) < size_of(best)) best = std::move(*other);
  }
  return best;
}

Matrix SimpleAlgebra::scalar() const {
  return coordinates_in(Matrix(theta_.powers), coordinates_in_rows(centre_.basis, scalar_));
}

std::optional<CyclotomicCopy> SimpleAlgebra::centre_in_cyclotomics(Int most_conductor) const {
  BigInt discriminant = centre_.order.discriminant();
  return cyclotomic_copy(centre_.order, theta_, remove_small_primes(discriminant, trial_bound),
                         most_conductor);
}

Matrix SimpleAlgebra::in_order(const Matrix& central) const {
  return coordinates_in(order_.basis, central * centre_.basis);
}

void SimpleAlgebra::make_centre_maximal_at(const BigIntegers& primes) {
  const BigInt discriminant = centre_.order.discriminant();
  for (const BigInt& p : primes) {
    if (discriminant % (p * p) != 0) continue;
    const Matrix basis = hereditary_basis(centre_.order, p);
    centre_.change_basis(basis);
    if (theta_.powers.rows() == 0) continue;
    theta_.powers = coordinates_in(basis, Matrix(theta_.powers)).numerators();
    theta_.element = coordinates_in(basis, Matrix(theta_.element)).numerators();
  }
}

BigIntegers SimpleAlgebra::large_primes(const BigInt& number) const {
  BigInt rest = number;
  BigIntegers primes;
  for (const BigInt& p : known_primes_) {
    if (remove_factor(rest, p) > 0) primes.push_back(p);
  }
  for (const BigInt& divisor : divisors_) {
    BigInt part = gcd(rest, divisor);
    for (const BigInt& p : remove_findable_primes(part)) {
      remove_factor(rest, p);
      primes.push_back(p);
    }
    if (part != 1) throw Unfactored(least_root(part));
  }
  ensure(rest == 1, "the divisors that came to light hold all large primes");
  return primes;
}

// A prime that ramifies in the algebra divides the norm of det Trd(x_i x_j), for any n^2 members of
// an order. One that ramifies only in the centre mostly does not.
BigInt SimpleAlgebra::common_with_relative_discriminants(BigInt number) const {
  constexpr Int samples = 3;
  const Order& order = order_.order;
  const Index c = centre_.order.dimension();
  const BigInt index = determinant(theta_.powers);
  const BigInt of_theta =
      big_power(index * index * centre_.order.discriminant(), degree_ * degree_);
  const Matrix times_theta = order.right(in_order(Matrix(theta_.element)));
  Chance chance(1);
  for (Int i = 0; i < samples && number != 1; ++i) {
    Matrices rows{Matrix(small_random_matrix(degree_ * degree_, order.dimension(), 4, chance))};
    while (rows.size() < c) rows.push_back(rows.back() * times_theta);
    const BigInt volume = determinant(stacked(rows).numerators());
    number = gcd(number, volume * volume * discriminant() / of_theta);
  }
  return number;
}

// Afterwards the centre is maximal at these primes, and lies in the order.
BigIntegers SimpleAlgebra::suspect_primes(bool with_those_of_centre) {
  const Matrix units = identity_matrix(centre_.order.dimension());
  order_.adjoin_central(in_order(units));
  BigInt rest = discriminant();
  BigIntegers primes = remove_small_primes(rest, trial_bound);
  if (rest == 1) return primes;
  for (const BigInt& divisor : divisors_) rest = lcm(rest, divisor);
  divisors_ = enlarge_at_large_primes(order_, rest);
  order_.reduce_basis(crossovers::bits_for_reduction);
  rest = large_part(discriminant());
  if (with_those_of_centre) {
    rest = lcm(rest, large_part(centre_.order.discriminant()));
  } else if (units.rows() > 1) {
    rest = common_with_relative_discriminants(rest);
  }
  const BigIntegers large = large_primes(rest);
  make_centre_maximal_at(large);
  order_.adjoin_central(in_order(units));
  primes.insert(primes.end(), large.begin(), large.end());
  return primes;
}

LocalCorner SimpleAlgebra::corner_at(const Order& local, const FinitePrime& prime,
                                     const BigInt& p) const {
  const IntegerMatrix central = reduced(in_order(Matrix(prime.idempotent)).numerators(), p);
  return local_corner(local, central, p, prime.residue_degree);
}

// The discriminant of any order is a multiple of that of the centre, to the power n^2.
Int SimpleAlgebra::excess_at(const BigInt& p) const {
  return big_valuation(discriminant(), p) -
         degree_ * degree_ * big_valuation(centre_.order.discriminant(), p);
}

BigInt SimpleAlgebra::discriminant() const {
  if (!discriminant_ || discriminant_->first != order_.order.multiplication)
    discriminant_ = {order_.order.multiplication, order_.order.discriminant()};
  return discriminant_->second;
}

std::vector<InvariantAtPrime> SimpleAlgebra::invariants_above(const BigInt& p) const {
  std::vector<InvariantAtPrime> invariants;
  for (const FinitePrime& prime : primes_above(centre_.order, theta_, p)) {
    const Invariant invariant = p_adically(
        order_.order, p, [&](const Order& local) { return corner_at(local, prime, p).invariant; });
    invariants.push_back({invariant, prime.residue_degree,
                          coordinates_in(Matrix(theta_.powers), Matrix(prime.idempotent))});
  }
  return invariants;
}

// The exponent is that of p in the discriminant, beyond what the centre demands. A prime P with the
// local index m demands N(P)^(n^2 (1 - 1/m)) more.
Matrix SimpleAlgebra::maximal_above(const BigInt& p, Int exponent) const {
  const std::vector<FinitePrime> primes = primes_above(centre_.order, theta_, p);
  return p_adically(order_.order, p, [&](const Order& local) {
    std::vector<LocalCorner> corners;
    Int excess = exponent;
    Int rank = 1;
    for (const FinitePrime& prime : primes) {
      corners.push_back(corner_at(local, prime, p));
      const Int size = degree_ / corners.back().invariant.order();
      excess -= prime.residue_degree * degree_ * (degree_ - size);
      rank = std::max(rank, size);
    }
    ensure(excess >= 0 && excess % 2 == 0, "an index squared is what a discriminant has to spare");
    if (excess == 0) return identity_matrix(local.dimension());
    return maximal_basis(order_.order, corners, p, rank, excess / 2);
  });
}

// Where the discriminant is no more than that of the centre demands, the algebra is split.
Invariants SimpleAlgebra::invariants() {
  if (degree_ == 1) return {};
  const BigIntegers primes = suspect_primes(false);
  Invariants result;
  Invariant sum;
  for (Index i = 0; i < primes.size(); ++i) {
    const BigInt& p = primes[i];
    report_progress("primes with known invariants", static_cast<Int>(i), std::ssize(primes));
    if (excess_at(p) == 0) continue;
    const std::vector<InvariantAtPrime> above = invariants_above(p);
    for (const InvariantAtPrime& prime : above) {
      sum = sum + prime.invariant;
      if (!prime.invariant.is_zero()) result.finite.emplace(p, above);
    }
  }
  result.real = real_places(order_.order, degree_, in_order(Matrix(theta_.element)).numerators(),
                            centre_.order, theta_);
  sum = sum + Invariant(std::ranges::count(result.real.is_ramified, true), 2);
  ensure(sum.is_zero(), "the invariants add up to an integer");
  return result;
}

Matrix SimpleAlgebra::maximal_order() {
  Matrices parts{identity_matrix(order_.order.dimension())};
  for (const BigInt& p : suspect_primes(true)) {
    if (const Int excess = excess_at(p); excess != 0) parts.push_back(maximal_above(p, excess));
  }
  order_.change_basis(lattice_with(stacked(parts)));
  order_.reduce_basis();
  return order_.basis * placement_;
}

}  // namespace schur
