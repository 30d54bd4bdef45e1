// Integers of any size, on FLINT's fmpz. One of at most 62 bits needs no allocation.
#pragma once

#include <flint/flint.h>
#include <flint/fmpz.h>

#include <compare>
#include <concepts>
#include <iosfwd>
#include <string>
#include <utility>
#include <vector>

#include "arith/integer.hpp"

namespace schur {

// Whether the system would grant so much memory now.
bool has_room(Int bytes);

// FLINT and GMP end the process when memory runs out, and cannot be interrupted. So call this
// before they make `count` numbers of `bits` bits. It throws InputError past
// limits::bits_in_one_step, and std::bad_alloc if the memory for the numbers and the work on them
// is not available.
void require_room(Int count, Int bits);

class BigInt {
 public:
  BigInt() = default;

  template <std::integral Machine>
  BigInt(Machine x) {  // NOLINT(*-explicit-*)
    static_assert(sizeof(Machine) <= sizeof(slong));
    if constexpr (std::signed_integral<Machine>) {
      fmpz_set_si(&value_, x);
    } else {
      fmpz_set_ui(&value_, x);
    }
  }

  BigInt(const BigInt& other) : value_(other.value_) {
    if (!is_small()) value_ = copy_of(other.raw()).release();
  }
  BigInt(BigInt&& other) noexcept : value_(other.release()) {}
  BigInt& operator=(BigInt other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~BigInt() { fmpz_clear(&value_); }

  static BigInt copy_of(const fmpz* x);

  // Digits, after an optional minus sign.
  static BigInt from_decimal(const std::string& digits);

  fmpz* raw() { return &value_; }
  const fmpz* raw() const { return &value_; }

  bool fits_int() const { return fmpz_fits_si(raw()) != 0; }
  Int to_int() const;  // It must fit.
  int sign() const { return fmpz_sgn(raw()); }

  // The number of binary digits of the absolute value.
  Int bits() const { return static_cast<Int>(fmpz_bits(raw())); }

  BigInt operator-() const;
  BigInt& operator++() { return *this += 1; }
  BigInt& operator+=(const BigInt& x);
  BigInt& operator-=(const BigInt& x);
  BigInt& operator*=(const BigInt& x);

  // As for machine integers, a quotient is rounded towards zero, and a shift downwards.
  BigInt& operator/=(const BigInt& x);
  BigInt& operator%=(const BigInt& x);
  BigInt& operator<<=(Int shift);
  BigInt& operator>>=(Int shift);

  // Adds x * y.
  void add_product(const BigInt& x, const BigInt& y);

  friend bool operator==(const BigInt& x, const BigInt& y) {
    if (x.is_small() || y.is_small()) return x.value_ == y.value_;
    return fmpz_equal(x.raw(), y.raw()) != 0;
  }
  friend std::strong_ordering operator<=>(const BigInt& x, const BigInt& y) {
    return fmpz_cmp(x.raw(), y.raw()) <=> 0;
  }

 private:
  fmpz release() { return std::exchange(value_, 0); }
  bool is_small() const { return !COEFF_IS_MPZ(value_); }

  fmpz value_ = 0;
};

using BigIntegers = std::vector<BigInt>;

inline BigInt operator+(BigInt x, const BigInt& y) { return std::move(x += y); }
inline BigInt operator-(BigInt x, const BigInt& y) { return std::move(x -= y); }
inline BigInt operator*(BigInt x, const BigInt& y) { return std::move(x *= y); }
inline BigInt operator/(BigInt x, const BigInt& y) { return std::move(x /= y); }
inline BigInt operator%(BigInt x, const BigInt& y) { return std::move(x %= y); }
inline BigInt operator<<(BigInt x, Int shift) { return std::move(x <<= shift); }
inline BigInt operator>>(BigInt x, Int shift) { return std::move(x >>= shift); }

std::ostream& operator<<(std::ostream& stream, const BigInt& x);

BigInt abs(const BigInt& x);
BigInt gcd(const BigInt& x, const BigInt& y);
BigInt lcm(const BigInt& x, const BigInt& y);

// The remainder of x, in [0, modulus).
BigInt big_mod(const BigInt& x, const BigInt& modulus);
inline Int residue(const BigInt& x, Int modulus) {
  return static_cast<Int>(fmpz_fdiv_ui(x.raw(), modulus));
}

// A negative exponent needs a base that is a unit.
BigInt big_pow_mod(const BigInt& base, const BigInt& exponent, const BigInt& modulus);

BigInt big_power(const BigInt& base, Int exponent);

// Divides x by the largest power of p that divides it, and returns the exponent.
Int remove_factor(BigInt& x, const BigInt& p);

inline Int big_valuation(BigInt x, const BigInt& p) { return remove_factor(x, p); }

// For an odd prime p.
int legendre_symbol(const BigInt& x, const BigInt& p);

// The Baillie-PSW test. It proves nothing above 2^64, so no result may rest on it.
bool is_probable_prime(const BigInt& n);

// With a proof, mostly by the APR-CL test. Throws InputError for a probable prime past the limit.
bool is_proved_prime(const BigInt& n);

}  // namespace schur
