#include "arith/primes.hpp"

#include <algorithm>

#include "arith/big_integer.hpp"
#include "arith/modular.hpp"

namespace schur {

std::vector<PrimePower> factorise(Int n) {
  std::vector<PrimePower> factors;
  for (Int p = 2; p <= n / p; p += p == 2 ? 1 : 2) {
    if (n % p != 0) continue;
    factors.push_back({p, valuation(n, p), p_part(n, p)});
    n /= factors.back().power;
  }
  if (n > 1) factors.push_back({n, 1, n});
  return factors;
}

Integers prime_divisors(Int n) {
  Integers primes;
  for (const PrimePower& factor : factorise(n)) primes.push_back(factor.prime);
  return primes;
}

bool is_prime(Int n) {
  // GMP runs the Baillie-PSW test, which no composite below 2^64 passes.
  return is_probable_prime(n);
}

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

Int least_primitive_root(Int p) {
  const Integers primes = prime_divisors(p - 1);
  for (Int root = 1;; ++root) {
    const auto is_power = [&](Int q) { return pow_mod(root, (p - 1) / q, p) == 1; };
    if (std::ranges::none_of(primes, is_power)) return root;
  }
}

}  // namespace schur
