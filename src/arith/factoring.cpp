#include "arith/factoring.hpp"

#include <flint/fmpz_factor.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/ulong_extras.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

// Runs FLINT's destructor for a structure at the end of the scope.
template <class Structure, class Clear>
auto cleared_on_exit(Structure& structure, Clear clear) {
  return std::unique_ptr<Structure, Clear>(&structure, clear);
}

// The size in bits of the factors that are sought. A larger number gets less, in the same time.
Int factor_bits_within_reach(const BigInt& n) {
  return n.bits() <= 256 ? 56 : n.bits() <= 1024 ? 44 : n.bits() <= 4096 ? 32 : 0;
}

}  // namespace

BigIntegers remove_small_primes(BigInt& n, Int bound) {
  BigIntegers primes;
  n_primes_struct sieve;
  n_primes_init(&sieve);
  const auto owner = cleared_on_exit(sieve, n_primes_clear);
  for (auto p = static_cast<Int>(n_primes_next(&sieve)); p <= bound && n != 1;
       p = static_cast<Int>(n_primes_next(&sieve))) {
    if (p % 1024 == 1) poll_interrupt();
    if (residue(n, p) != 0) continue;
    remove_factor(n, p);
    primes.emplace_back(p);
  }
  return primes;
}

BigInt least_root(BigInt n) {
  for (BigInt root; fmpz_is_perfect_power(root.raw(), n.raw()) != 0;) n = root;
  return n;
}

BigIntegers remove_findable_primes(BigInt& n) {
  BigIntegers primes;
  const auto take_if_prime = [&](const BigInt& factor) {
    const BigInt root = least_root(factor);
    if (is_proved_prime(root) && remove_factor(n, root) > 0) primes.push_back(root);
  };
  if (n != 1) take_if_prime(n);
  for (Int bits = 24; n != 1 && bits <= factor_bits_within_reach(least_root(n)); bits += 4) {
    poll_interrupt();
    fmpz_factor_struct factors;
    fmpz_factor_init(&factors);
    const auto owner = cleared_on_exit(factors, fmpz_factor_clear);
    fmpz_factor_smooth(&factors, least_root(n).raw(), bits, 0);
    for (Int i = 0; i < factors.num; ++i) take_if_prime(BigInt::copy_of(factors.p + i));
  }
  return primes;
}

std::vector<IntegerPolynomial> irreducible_factors(const IntegerPolynomial& f) {
  require_room(f.degree() * f.degree(), std::abs(fmpz_poly_max_bits(f.raw())) + f.degree());
  poll_interrupt();
  fmpz_poly_factor_struct factors;
  fmpz_poly_factor_init(&factors);
  const auto owner = cleared_on_exit(factors, fmpz_poly_factor_clear);
  fmpz_poly_factor(&factors, f.raw());
  std::vector<IntegerPolynomial> result(factors.num);
  for (Int i = 0; i < factors.num; ++i) fmpz_poly_primitive_part(result[i].raw(), factors.p + i);
  return result;
}

std::vector<PrimaryPart> primary_parts(const BigIntegers& monic, const BigInt& prime) {
  require_room(std::ssize(monic) * std::ssize(monic), prime.bits());
  poll_interrupt();
  fmpz_mod_ctx_struct field;
  fmpz_mod_ctx_init(&field, prime.raw());
  const auto field_owner = cleared_on_exit(field, fmpz_mod_ctx_clear);
  const auto polynomial = [&](fmpz_mod_poly_struct& g) {
    fmpz_mod_poly_init(&g, &field);
    return cleared_on_exit(g, [&](fmpz_mod_poly_struct* h) { fmpz_mod_poly_clear(h, &field); });
  };
  fmpz_mod_poly_struct f;
  fmpz_mod_poly_struct power;
  fmpz_mod_poly_struct cofactor;
  fmpz_mod_poly_struct rest;
  fmpz_mod_poly_struct inverse;
  const std::array owners{polynomial(f), polynomial(power), polynomial(cofactor), polynomial(rest),
                          polynomial(inverse)};
  fmpz_mod_poly_set_fmpz_poly(&f, IntegerPolynomial(monic).raw(), &field);
  fmpz_mod_poly_factor_struct factors;
  fmpz_mod_poly_factor_init(&factors, &field);
  const auto factors_owner = cleared_on_exit(factors, [&](fmpz_mod_poly_factor_struct* list) {
    fmpz_mod_poly_factor_clear(list, &field);
  });
  fmpz_mod_poly_factor(&factors, &f, &field);

  std::vector<PrimaryPart> parts;
  for (Int i = 0; i < factors.num; ++i) {
    parts.push_back({factors.poly[i].length - 1, factors.exp[i], {}});
    fmpz_mod_poly_pow(&power, factors.poly + i, factors.exp[i], &field);
    fmpz_mod_poly_divrem(&cofactor, &rest, &f, &power, &field);
    fmpz_mod_poly_rem(&rest, &cofactor, &power, &field);
    ensure(fmpz_mod_poly_invmod(&inverse, &rest, &power, &field) != 0, "primary parts are coprime");
    fmpz_mod_poly_mul(&rest, &inverse, &cofactor, &field);
    for (Int j = 0; j < rest.length; ++j)
      parts.back().idempotent.push_back(BigInt::copy_of(rest.coeffs + j));
  }
  // FLINT's order of the factors depends on its version.
  std::ranges::sort(parts, {}, [](const PrimaryPart& part) {
    return std::pair(part.degree * part.multiplicity, part.idempotent);
  });
  return parts;
}

}  // namespace schur
