#include "algebra/simple_algebra.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/enlarging.hpp"
#include "algebra/local_invariant.hpp"
#include "algebra/radical.hpp"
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
  const auto height = [](const Generator& x) {
    return std::abs(fmpz_poly_max_bits(x.polynomial.raw()));
  };
  Generator best = generator_of(centre_.order);
  if (height(best) <= 2 * best.polynomial.degree() + 8) return best;
  const Matrix pairing = Matrix(order_.order.form(order_.order.trace)) * transposed(centre_.basis);
  const Matrix traces = coordinates_in(centre_.basis * pairing, small * pairing);
  for (Index i = 0; i < traces.rows(); ++i) {
    std::optional<Generator> other = as_generator(centre_.order, row_of(traces, i).numerators());
    if (other && height(*other) < height(best)) best = std::move(*other);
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
  const BigInt discriminant = order.discriminant();
  const Matrix times_theta = order.right(in_order(Matrix(theta_.element)));
  Chance chance(1);
  for (Int i = 0; i < samples && number != 1; ++i) {
    Matrices rows{Matrix(small_random_matrix(degree_ * degree_, order.dimension(), 4, chance))};
    while (rows.size() < c) rows.push_back(rows.back() * times_theta);
    const BigInt volume = determinant(stacked(rows).numerators());
    number = gcd(number, volume * volume * discriminant / of_theta);
  }
  return number;
}

// Afterwards the centre is maximal at these primes, and lies in the order.
BigIntegers SimpleAlgebra::suspect_primes(bool with_those_of_centre) {
  const Matrix units = identity_matrix(centre_.order.dimension());
  order_.adjoin_central(in_order(units));
  BigInt rest = order_.order.discriminant();
  BigIntegers primes = remove_small_primes(rest, trial_bound);
  if (rest == 1) return primes;
  for (const BigInt& divisor : divisors_) rest = lcm(rest, divisor);
  divisors_ = enlarge_at_large_primes(order_, rest);
  order_.reduce_basis(crossovers::bits_for_reduction);
  rest = large_part(order_.order.discriminant());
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

std::vector<InvariantAtPrime> SimpleAlgebra::invariants_above(const BigInt& p) const {
  std::vector<InvariantAtPrime> invariants;
  for (const FinitePrime& prime : primes_above(centre_.order, theta_, p)) {
    const Matrix idempotent(prime.idempotent);
    const IntegerMatrix central = reduced(in_order(idempotent).numerators(), p);
    const Invariant invariant = p_adically(order_.order, p, [&](Order local) {
      return local_invariant(std::move(local), central, p, prime.residue_degree);
    });
    invariants.push_back(
        {invariant, prime.residue_degree, coordinates_in(Matrix(theta_.powers), idempotent)});
  }
  return invariants;
}

// Where the discriminant is no more than that of the centre demands, the algebra is split.
Invariants SimpleAlgebra::invariants() {
  if (degree_ == 1) return {};
  const BigIntegers primes = suspect_primes(false);
  const BigInt discriminant = order_.order.discriminant();
  const BigInt of_centre = centre_.order.discriminant();
  Invariants result;
  Invariant sum;
  for (Index i = 0; i < primes.size(); ++i) {
    const BigInt& p = primes[i];
    report_progress("primes with known invariants", static_cast<Int>(i), std::ssize(primes));
    if (big_valuation(discriminant, p) == degree_ * degree_ * big_valuation(of_centre, p)) continue;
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

// A maximal order has the discriminant d_K^(n^2) times the N(P)^(n^2 (1 - 1/m_P)).
Matrix SimpleAlgebra::maximal_order() {
  const BigIntegers primes = suspect_primes(true);
  const Int square = degree_ * degree_;
  const BigInt discriminant = order_.order.discriminant();
  BigInt least = big_power(centre_.order.discriminant(), square);
  Matrices parts{identity_matrix(order_.order.dimension())};
  for (const BigInt& p : primes) {
    if (big_valuation(discriminant, p) == big_valuation(least, p)) continue;
    for (const InvariantAtPrime& prime : invariants_above(p))
      least *= big_power(p, prime.residue_degree * (square - square / prime.invariant.order()));
    const Int exponent = big_valuation(discriminant, p) - big_valuation(least, p);
    if (exponent != 0) parts.push_back(maximal_basis(order_.order, p, exponent / 2));
  }
  order_.change_basis(lattice_with(stacked(parts)));
  order_.reduce_basis();
  ensure(order_.order.discriminant() == least,
         "a maximal order has the discriminant that its local indices demand");
  return order_.basis * placement_;
}

}  // namespace schur
