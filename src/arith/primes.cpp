#include "arith/primes.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>

#include "arith/modular.hpp"

namespace schur {

std::vector<PrimePower> factorise(Int n) {
  if (n <= 1) return {};
  n_factor_t found;
  n_factor_init(&found);
  n_factor(&found, n, 1);
  std::vector<PrimePower> factors;
  factors.reserve(found.num);
  for (int i = 0; i < found.num; ++i) {
    factors.push_back({static_cast<Int>(found.p[i]), found.exp[i],
                       static_cast<Int>(n_pow(found.p[i], found.exp[i]))});
  }
  std::ranges::sort(factors, {}, &PrimePower::prime);
  return factors;
}

Integers prime_divisors(Int n) {
  Integers primes;
  for (const PrimePower& factor : factorise(n)) primes.push_back(factor.prime);
  return primes;
}

bool is_prime(Int n) { return n > 1 && n_is_prime(n) != 0; }

Int p_part(Int n, Int p) {
  Int power = 1;
  for (; n % p == 0; n /= p) power *= p;
  return power;
}

Int valuation(Int n, Int p) {
  Int exponent = 0;
  for (; n % p == 0; n /= p) ++exponent;
  return exponent;
}

Int p_part_projector(Int n, Int p) {
  const Int power = p_part(n, p);
  return chinese_remainder(1, power, 0, n / power);
}

// FLINT does not promise the least primitive root, and before version 3 is exact only below 2^53.
Int least_primitive_root(Int p) {
  const Integers primes = prime_divisors(p - 1);
  for (Int root = 1;; ++root) {
    const auto is_power = [&](Int q) { return pow_mod(root, (p - 1) / q, p) == 1; };
    if (std::ranges::none_of(primes, is_power)) return root;
  }
}

}  // namespace schur
