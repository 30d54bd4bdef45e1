// The field Z/p for a prime p that is 1 modulo e, as a homomorphic image of Z[zeta_e]. A
// calculation with e-th roots of unity can run here if its result is an integer of absolute value
// below p/2.
#pragma once

#include "arith/integer.hpp"
#include "arith/modular.hpp"
#include "arith/primes.hpp"

namespace schur {

class PrimeField {
 public:
  // e is the exponent, and p the least prime that is 1 modulo e, with p - 1 above the bound.
  PrimeField(Int exponent, Int bound) : prime_((bound / exponent + 1) * exponent + 1) {
    while (!is_prime(prime_)) prime_ += exponent;
    generator_ = least_primitive_root(prime_);
  }

  Int prime() const { return prime_; }
  Int reduce(Int x) const { return mod(x, prime_); }
  Int times(Int x, Int y) const { return mul_mod(x, y, prime_); }
  Int inverse(Int x) const { return inverse_mod(x, prime_); }

  // The integer of least absolute value with the image x.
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
