// A prime field that stands in for Q(zeta_e), where only small integers are to be recovered.
#pragma once

#include "arith/integer.hpp"
#include "arith/modular.hpp"
#include "arith/primes.hpp"

namespace schur {

class PrimeField {
 public:
  // The least prime above the bound that is 1 modulo the exponent.
  PrimeField(Int exponent, Int bound) : prime_((bound / exponent + 1) * exponent + 1) {
    while (!is_prime(prime_)) prime_ += exponent;
    generator_ = least_primitive_root(prime_);
  }

  Int prime() const { return prime_; }
  Int reduce(Int x) const { return mod(x, prime_); }
  Int times(Int x, Int y) const { return mul_mod(x, y, prime_); }
  Int inverse(Int x) const { return inverse_mod(x, prime_); }

  // The residue of least absolute value.
  Int lift(Int x) const { return x > prime_ / 2 ? x - prime_ : x; }

  // The image of zeta_n, for a divisor n of the exponent.
  Int root_of_unity(Int n) const { return pow_mod(generator_, (prime_ - 1) / n, prime_); }

  // The images of 1, zeta_n, zeta_n^2, ...
  Integers roots_of_unity(Int n) const {
    const Int zeta = root_of_unity(n);
    Integers powers(n, 1);
    for (Int j = 1; j < n; ++j) powers[j] = times(powers[j - 1], zeta);
    return powers;
  }

 private:
  Int prime_;
  Int generator_ = 1;
};

}  // namespace schur
