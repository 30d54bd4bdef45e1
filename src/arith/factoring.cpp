#include "arith/factoring.hpp"

#include <flint/fmpz_factor.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#include <algorithm>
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

// FLINT's polynomials modulo a prime of any size. It must outlive them.
class PolynomialsModulo {
 public:
  explicit PolynomialsModulo(const BigInt& prime) { fmpz_mod_ctx_init(&context_, prime.raw()); }
  PolynomialsModulo(const PolynomialsModulo&) = delete;
  PolynomialsModulo& operator=(const PolynomialsModulo&) = delete;
  ~PolynomialsModulo() { fmpz_mod_ctx_clear(&context_); }

  const fmpz_mod_ctx_struct* raw() const { return &context_; }

  std::shared_ptr<fmpz_mod_poly_struct> image(const IntegerPolynomial& f) const {
    std::shared_ptr<fmpz_mod_poly_struct> g(new fmpz_mod_poly_struct, [this](auto* h) {
      fmpz_mod_poly_clear(h, raw());
      delete h;
    });
    fmpz_mod_poly_init(g.get(), raw());
    fmpz_mod_poly_set_fmpz_poly(g.get(), f.raw(), raw());
    return g;
  }

  IntegerPolynomial lift(const fmpz_mod_poly_struct* g) const {
    IntegerPolynomial f;
    fmpz_mod_poly_get_fmpz_poly(f.raw(), g, raw());
    return f;
  }

 private:
  fmpz_mod_ctx_struct context_{};
};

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

bool precedes(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  if (f.degree() != g.degree()) return f.degree() < g.degree();
  Int j = f.degree();
  while (j > 0 && f.coefficient(j) == g.coefficient(j)) --j;
  return f.coefficient(j) < g.coefficient(j);
}

std::vector<IntegerPolynomial> factors_modulo(const BigIntegers& monic, const BigInt& prime) {
  require_room(std::ssize(monic) * std::ssize(monic), prime.bits());
  poll_interrupt();
  const IntegerPolynomial f(monic);
  std::vector<IntegerPolynomial> result;
  IntegerPolynomial factor;
  if (prime.fits_int()) {
    ModularPolynomial image(prime.to_int());
    fmpz_poly_get_nmod_poly(image.raw(), f.raw());
    nmod_poly_factor_struct factors;
    nmod_poly_factor_init(&factors);
    const auto owner = cleared_on_exit(factors, nmod_poly_factor_clear);
    nmod_poly_factor(&factors, image.raw());
    for (Int i = 0; i < factors.num; ++i) {
      fmpz_poly_set_nmod_poly_unsigned(factor.raw(), factors.p + i);
      result.insert(result.end(), factors.exp[i], factor);
    }
  } else {
    const PolynomialsModulo ring(prime);
    fmpz_mod_poly_factor_struct factors;
    fmpz_mod_poly_factor_init(&factors, ring.raw());
    const auto owner =
        cleared_on_exit(factors, [&](auto* list) { fmpz_mod_poly_factor_clear(list, ring.raw()); });
    fmpz_mod_poly_factor(&factors, ring.image(f).get(), ring.raw());
    for (Int i = 0; i < factors.num; ++i)
      result.insert(result.end(), factors.exp[i], ring.lift(factors.poly + i));
  }
  std::ranges::sort(result, precedes);
  return result;
}

std::vector<PrimaryPart> primary_parts(const BigIntegers& monic, const BigInt& prime) {
  const std::vector<IntegerPolynomial> factors = factors_modulo(monic, prime);
  const PolynomialsModulo ring(prime);
  const auto f = ring.image(IntegerPolynomial(monic));
  std::vector<PrimaryPart> parts;
  for (auto next = factors.begin(); next != factors.end(); next += parts.back().multiplicity) {
    parts.push_back(
        {next->degree(), std::upper_bound(next, factors.end(), *next, precedes) - next, {}});
    const auto power = ring.image(*next);
    const auto cofactor = ring.image(IntegerPolynomial());
    const auto rest = ring.image(IntegerPolynomial());
    fmpz_mod_poly_pow(power.get(), power.get(), parts.back().multiplicity, ring.raw());
    fmpz_mod_poly_divrem(cofactor.get(), rest.get(), f.get(), power.get(), ring.raw());
    fmpz_mod_poly_rem(rest.get(), cofactor.get(), power.get(), ring.raw());
    ensure(fmpz_mod_poly_invmod(rest.get(), rest.get(), power.get(), ring.raw()) != 0,
           "primary parts are coprime");
    fmpz_mod_poly_mul(rest.get(), rest.get(), cofactor.get(), ring.raw());
    for (Int j = 0; j < rest->length; ++j)
      parts.back().idempotent.push_back(BigInt::copy_of(rest->coeffs + j));
  }
  std::ranges::sort(parts, {}, [](const PrimaryPart& part) {
    return std::pair(part.degree * part.multiplicity, part.idempotent);
  });
  return parts;
}

}  // namespace schur
