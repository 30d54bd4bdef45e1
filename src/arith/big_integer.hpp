// Integers that can pass 64 bits.
#pragma once

#include <gmpxx.h>

#include <vector>

#include "arith/integer.hpp"

namespace schur {

using BigInt = mpz_class;
using BigIntegers = std::vector<BigInt>;

// While it lives, GMP throws std::bad_alloc where it would end the process for want of memory.
class ThrowingBigAllocator {
 public:
  ThrowingBigAllocator();
  ~ThrowingBigAllocator();
  ThrowingBigAllocator(const ThrowingBigAllocator&) = delete;
  ThrowingBigAllocator& operator=(const ThrowingBigAllocator&) = delete;

 private:
  void* (*allocate_)(std::size_t) = nullptr;
  void* (*reallocate_)(void*, std::size_t, std::size_t) = nullptr;
  void (*free_)(void*, std::size_t) = nullptr;
};

// Each result lies in [0, modulus).
inline BigInt big_mod(const BigInt& x, const BigInt& modulus) {
  BigInt remainder;
  mpz_mod(remainder.get_mpz_t(), x.get_mpz_t(), modulus.get_mpz_t());
  return remainder;
}

inline Int residue(const BigInt& x, Int modulus) {
  return static_cast<Int>(mpz_fdiv_ui(x.get_mpz_t(), modulus));
}

// A negative exponent needs a base that is a unit.
inline BigInt big_pow_mod(const BigInt& base, const BigInt& exponent, const BigInt& modulus) {
  BigInt power;
  mpz_powm(power.get_mpz_t(), base.get_mpz_t(), exponent.get_mpz_t(), modulus.get_mpz_t());
  return power;
}

inline BigInt big_power(const BigInt& base, Int exponent) {
  BigInt power;
  mpz_pow_ui(power.get_mpz_t(), base.get_mpz_t(), exponent);
  return power;
}

// Divides x by p as often as it can, and tells how often.
inline Int remove_factor(BigInt& x, const BigInt& p) {
  return static_cast<Int>(mpz_remove(x.get_mpz_t(), x.get_mpz_t(), p.get_mpz_t()));
}

inline Int big_valuation(BigInt x, const BigInt& p) { return remove_factor(x, p); }

inline bool is_probable_prime(const BigInt& n) {
  return n > 1 && mpz_probab_prime_p(n.get_mpz_t(), 1) != 0;
}

}  // namespace schur
