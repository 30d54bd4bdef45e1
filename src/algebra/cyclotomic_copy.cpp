#include "algebra/cyclotomic_copy.hpp"

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#include <algorithm>
#include <map>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/prime_field.hpp"
#include "field/number_field.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

ModularPolynomial polynomial_modulo(const IntegerPolynomial& f, Int prime) {
  ModularPolynomial image(prime);
  fmpz_poly_get_nmod_poly(image.raw(), f.raw());
  return image;
}

// x^p modulo f and p.
ModularPolynomial frobenius_of(const ModularPolynomial& f) {
  poll_interrupt();
  ModularPolynomial power(f.prime());
  nmod_poly_powmod_ui_binexp(power.raw(), ModularPolynomial(f.prime(), {0, 1}).raw(), f.prime(),
                             f.raw());
  return power;
}

// The number of roots modulo a prime; or 0, if the prime divides the discriminant.
Int roots_modulo(const IntegerPolynomial& polynomial, Int prime) {
  const ModularPolynomial f = polynomial_modulo(polynomial, prime);
  ModularPolynomial common = frobenius_of(f);
  nmod_poly_sub(common.raw(), common.raw(), ModularPolynomial(prime, {0, 1}).raw());
  nmod_poly_gcd(common.raw(), common.raw(), f.raw());
  return common.degree() > 0 && nmod_poly_is_squarefree(f.raw()) != 0 ? common.degree() : 0;
}

// The image of theta under sigma_t, in the basis of the order. Modulo a prime in the class of t it
// is a power of theta. A candidate is taken once another prime has confirmed it.
std::optional<Matrix> conjugate_of(const Generator& theta, const AbelianField& field, Int t,
                                   Int effort) {
  const Int n = field.conductor();
  Matrix previous(0, 0);
  return lifted(
      [&](Int prime) -> std::optional<ModularMatrix> {
        if (!field.stabiliser().contains(mul_mod(prime, inverse_mod(t, n), n))) return std::nullopt;
        const ModularPolynomial power = frobenius_of(polynomial_modulo(theta.polynomial, prime));
        ModularMatrix row(1, theta.powers.rows(), prime);
        for (Int j = 0; j <= power.degree(); ++j) row.set(0, j, power.coefficient(j));
        return row * modulo(Matrix(theta.powers), prime);
      },
      [&](const Matrix& candidate) { return std::exchange(previous, candidate) == candidate; }, {},
      {.primes = 2 * effort * field.degree()});
}

// For each unit t, the image of sigma_t(theta) modulo a prime that splits. It is empty on failure.
Integers labelled_roots(const Generator& theta, const AbelianField& field, Int prime, Int effort) {
  const Int n = field.conductor();
  const Index c = theta.powers.rows();
  const Integers roots = polynomial_modulo(theta.polynomial, prime).roots();
  if (roots.size() < c) return {};
  const ModularMatrix powers(theta.powers, prime);
  Integers labelled(n, -1);
  Integers known = field.stabiliser().elements();
  for (const Int t : known) labelled[t] = roots.front();
  for (Int t = 2; t < n; ++t) {
    if (labelled[t] >= 0 || !coprime(t, n)) continue;
    const std::optional<Matrix> image = conjugate_of(theta, field, t, effort);
    if (!image || residue(image->denominator(), prime) == 0) return {};
    const auto coefficients = coordinates_in_rows(powers, modulo(*image, prime));
    if (!coefficients) return {};
    std::map<Int, Int> moved;
    for (const Int root : roots) {
      for (Index j = c; j-- > 0;)
        moved[root] =
            (mul_mod(moved[root], root, prime) + coefficients->get(0, j).to_int()) % prime;
    }
    for (Index i = 0; i < known.size(); ++i) {
      const Int next = mul_mod(known[i], t, n);
      if (labelled[next] >= 0) continue;
      labelled[next] = moved[labelled[known[i]]];
      if (!std::ranges::binary_search(roots, labelled[next])) return {};
      known.push_back(next);
    }
  }
  return labelled;
}

// By Newton's method, from a simple root modulo a prime to one modulo a power of it.
BigInt lifted_root(const IntegerPolynomial& f, Int prime, BigInt root, const BigInt& modulus) {
  for (BigInt precision = prime; precision < modulus; precision *= precision) {
    BigInt value;
    BigInt slope;
    for (Int j = f.degree(); j >= 0; --j) {
      slope = (slope * root + value) % modulus;
      value = (value * root + f.coefficient(j)) % modulus;
    }
    root = big_mod(root - value * big_pow_mod(slope, -1, modulus), modulus);
  }
  return root;
}

bool is_root(const IntegerPolynomial& f, const Cyclotomic& multiple) {
  const Int n = multiple.level();
  const CyclotomicField numbers(n);
  Number x;
  x.add(numbers.evaluated(multiple.coefficients(), n), 1, n);
  Number value;
  for (Int j = f.degree(); j >= 0; --j) {
    value = numbers.times(value, x);
    value.add(numbers.evaluated({f.coefficient(j)}, 1));
  }
  return value.is_zero();
}

// n theta is the sum of the Tr(theta zeta^-j) zeta^j. Those traces are small integers, so residues
// give them. Only the last line proves anything.
std::optional<Cyclotomic> root_in(const Generator& theta, const AbelianField& field, Int effort) {
  const Int n = field.conductor();
  const PrimeField residues(n, (Int{1} << 40) + (effort << 24));
  const Int prime = residues.prime();
  const Integers labelled = labelled_roots(theta, field, prime, effort);
  if (labelled.empty()) return std::nullopt;
  BigInt bound;
  fmpz_poly_bound_roots(bound.raw(), theta.polynomial.raw());
  BigInt modulus = prime;
  while (modulus <= 2 * n * bound) modulus *= prime;
  std::map<Int, BigInt> roots;
  for (const Int root : labelled) {
    if (root >= 0 && !roots.contains(root))
      roots[root] = lifted_root(theta.polynomial, prime, root, modulus);
  }
  const BigInt zeta = big_pow_mod(residues.root_of_unity(n), modulus / prime, modulus);
  BigIntegers powers{1};
  while (std::ssize(powers) < n) powers.push_back(powers.back() * zeta % modulus);
  const Integers fixing = field.stabiliser().elements();
  BigIntegers traces(n);
  std::vector<bool> is_known(n);
  for (Int j = 0; j < n; ++j) {
    if (is_known[j]) continue;
    poll_interrupt();
    BigInt trace;
    for (Int t = 1; t < n; ++t) {
      if (labelled[t] >= 0) trace.add_product(roots[labelled[t]], powers[mul_mod(-j, t, n)]);
    }
    fmpz_smod(trace.raw(), trace.raw(), modulus.raw());
    for (const Int s : fixing) {
      traces[mul_mod(j, s, n)] = trace;
      is_known[mul_mod(j, s, n)] = true;
    }
  }
  Cyclotomic multiple(std::move(traces));
  if (!is_root(theta.polynomial, multiple)) return std::nullopt;
  return multiple;
}

}  // namespace

// The primes that split completely generate the group that fixes the largest abelian subfield. In a
// normal field, a prime with one root splits completely.
std::optional<CyclotomicCopy> cyclotomic_copy(const Order& field, const Generator& theta,
                                              const BigIntegers& ramified, Int most_conductor) {
  const auto degree = static_cast<Int>(field.dimension());
  if (degree == 1)
    return {{AbelianField::rationals(), Cyclotomic::integer(-theta.polynomial.coefficient(0))}};
  Int level = 1;
  BigInt least_conductor = 1;
  for (const BigInt& p : ramified) {
    least_conductor *= p;
    if (least_conductor > most_conductor) return std::nullopt;
    level *= p.to_int() * p_part(p == 2 ? 2 * degree : degree, p.to_int());
  }
  UnitSubgroup split(level, {});
  Int prime = limits::value_conductor;
  for (Int effort = 8;; effort *= 2) {
    for (Int tried = 0; split.index() > degree || tried < (effort - 8) * degree; ++tried) {
      poll_interrupt();
      prime = static_cast<Int>(n_nextprime(prime, 1));
      if (split.contains(prime % level)) continue;
      const Int roots = roots_modulo(theta.polynomial, prime);
      if (roots == degree) split = split.with({prime % level});
      if (roots % degree != 0) return std::nullopt;
    }
    if (split.index() < degree) return std::nullopt;
    AbelianField candidate(split);
    if (candidate.conductor() > most_conductor) return std::nullopt;
    if (std::optional<Cyclotomic> root = root_in(theta, candidate, effort))
      return {{std::move(candidate), std::move(*root)}};
  }
}

}  // namespace schur
