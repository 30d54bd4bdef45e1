#include "algebra/places.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>
#include <utility>

#include "algebra/radical.hpp"
#include "arith/errors.hpp"
#include "lattice/lattices.hpp"

namespace schur {
namespace {

// The degree and the digits of the factor of theta's polynomial.
BigIntegers name_of_prime(const Order& local, const IntegerMatrix& theta,
                          const IntegerMatrix& idempotent, const BigInt& p) {
  const PlacedOrder completion = corner(placed(local), idempotent, p);
  const ModularMatrix basis = modulo(completion.basis, local.modulus);
  const ModularMatrix times_theta = columns_of(
      basis * ModularMatrix(local.right(theta), local.modulus), Subspace(basis, p).pivots());
  IntegerPolynomial factor;
  fmpz_mat_charpoly(factor.raw(), times_theta.residues().raw());
  BigIntegers name{factor.degree()};
  for (BigInt power = p; power <= local.modulus; power *= p) {
    for (Int j = 0; j < factor.degree(); ++j) name.push_back(big_mod(factor.coefficient(j), power));
  }
  return name;
}

// The signature of Tr((theta - t) x^2). Each real place adds the signature of its own trace form,
// times the sign of theta - t there, and a complex place adds nothing (Hermite).
Int signature_about(const Order& order, const IntegerMatrix& theta, const Matrix& t) {
  const Matrix shifted = Matrix(theta) - t * Matrix(order.one);
  return signature(order.form(product(order.right(shifted.numerators()), order.trace)));
}

// Separates the real roots between two rationals, given the signatures of the field about those.
void separate_roots(const Order& field, const IntegerMatrix& theta, const Matrix& low,
                    Int about_low, const Matrix& high, Int about_high, Matrices& separators) {
  if (about_low - about_high <= 2) return;
  const Matrix middle = scaled(low + high, 1, 2);
  const Int about_middle = signature_about(field, theta, middle);
  separate_roots(field, theta, low, about_low, middle, about_middle, separators);
  if (about_middle != about_low && about_middle != about_high) separators.push_back(middle);
  separate_roots(field, theta, middle, about_middle, high, about_high, separators);
}

}  // namespace

// Random elements cut the idempotents finer, and show divisors of the residue degrees. When those
// add up to the dimension modulo the radical, nothing is left to cut.
std::vector<FinitePrime> primes_above(const Order& field, const Generator& theta, const BigInt& p) {
  Chance chance(1);
  const auto residues = static_cast<Int>(field.dimension() - radical(field, p).dimension());
  std::vector<FinitePrime> primes{{reduced(field.one, p), 1}};
  for (Int seen = 1; seen < residues;) {
    std::vector<FinitePrime> finer;
    seen = 0;
    const ModularMatrix times_x(field.right(random_element(field, p, chance), p), p);
    for (const Idempotent& part : primary_idempotents(field, times_x)) {
      const IntegerMatrix times_part = field.right(part.element);
      for (const FinitePrime& prime : primes) {
        IntegerMatrix both = product(prime.idempotent, times_part, p);
        if (both.bits() == 0) continue;
        finer.push_back({std::move(both), std::lcm(prime.residue_degree, part.degree)});
        seen += finer.back().residue_degree;
      }
    }
    primes = std::move(finer);
  }
  if (primes.size() == 1) return primes;
  for (BigInt modulus = p * p;; modulus *= modulus) {
    const Order local = modulo(field, modulus);
    std::map<BigIntegers, FinitePrime> by_name;
    for (const FinitePrime& prime : primes)
      by_name.emplace(name_of_prime(local, theta.element, prime.idempotent, p), prime);
    if (by_name.size() < primes.size()) continue;
    primes.clear();
    for (const auto& [name, prime] : by_name) primes.push_back(prime);
    return primes;
  }
}

// The form Trd(x^2) has the signature n on real matrices of degree n, and -n on those over the
// quaternions.
RealPlaces real_places(const Order& order, Int degree, const IntegerMatrix& central,
                       const Order& field, const Generator& theta) {
  const Int count = signature(field.form(field.trace));
  const Int total =
      count == 0 || degree % 2 == 1 ? count * degree : signature(order.form(order.trace));
  if (std::abs(total) == count * degree) return {std::vector<bool>(count, total < 0), {}};
  IntegerMatrix bound(1, 1);
  fmpz_poly_bound_roots(bound.entry(0, 0), theta.polynomial.raw());
  RealPlaces places;
  separate_roots(field, theta.element, scaled(Matrix(bound), -2), count, scaled(Matrix(bound), 2),
                 -count, places.separators);
  Int before = total;
  for (Int i = 0; i < count; ++i) {
    const Int after =
        i + 1 < count ? signature_about(order, central, places.separators[i]) : -total;
    ensure(std::abs(before - after) == 2 * degree, "a real place is split, or is quaternionic");
    places.is_ramified.push_back(before < after);
    before = after;
  }
  return places;
}

}  // namespace schur
