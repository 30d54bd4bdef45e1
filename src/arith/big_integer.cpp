#include "arith/big_integer.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <ostream>

#include "arith/bounded_cache.hpp"
#include "arith/errors.hpp"
#include "arith/limits.hpp"

namespace schur {
namespace {

// A product by Fourier transforms takes several times the space of its result.
constexpr Int working_space = 6;

// Small requests add up. So after each megabyte of them, a trial allocation checks that
// `spare_bytes` are still free.
constexpr Int bits_between_probes = Int{1} << 23;
constexpr Int spare_bytes = Int{1} << 24;

// What a number on the heap takes beyond its digits.
constexpr Int overhead_bits = 384;

// For a modular power, GMP stores at most this many powers of the base.
constexpr Int largest_window = 512;

void require_room_for_product(const BigInt& x, const BigInt& y) {
  require_room(1, static_cast<Int>(fmpz_size(x.raw()) + fmpz_size(y.raw())) * FLINT_BITS);
}

void require_divisor(const BigInt& x) { ensure(x != 0, "a divisor is not zero"); }

}  // namespace

bool has_room(Int bytes) {
  void* volatile probe = std::malloc(bytes);
  const bool is_free = probe != nullptr;
  std::free(probe);
  return is_free;
}

void require_room(Int count, Int bits) {
  Int total = 0;
  require(!__builtin_mul_overflow(count, bits, &total) && total <= limits::bits_in_one_step,
          "the numbers in one step of the computation are past the limit of ",
          limits::bits_in_one_step, " bits");
  static Int unprobed_bits = 0;
  unprobed_bits += total + overhead_bits;
  if (unprobed_bits < bits_between_probes) return;
  if (!has_room(total / 8 * working_space + spare_bytes)) throw std::bad_alloc();
  unprobed_bits = 0;
}

BigInt BigInt::copy_of(const fmpz* x) {
  if (COEFF_IS_MPZ(*x)) require_room(static_cast<Int>(fmpz_size(x)), FLINT_BITS);
  BigInt copy;
  fmpz_set(copy.raw(), x);
  return copy;
}

BigInt BigInt::from_decimal(const std::string& digits) {
  require_room(std::ssize(digits), 4);
  BigInt x;
  require(fmpz_set_str(x.raw(), digits.c_str(), 10) == 0, "an integer must be written in digits");
  return x;
}

Int BigInt::to_int() const {
  ensure(fits_int(), "an integer fits a machine word");
  return fmpz_get_si(raw());
}

BigInt BigInt::operator-() const {
  BigInt negative = *this;
  fmpz_neg(negative.raw(), negative.raw());
  return negative;
}

BigInt& BigInt::operator+=(const BigInt& x) {
  if (!x.is_small()) require_room(1, x.bits());
  fmpz_add(raw(), raw(), x.raw());
  return *this;
}

BigInt& BigInt::operator-=(const BigInt& x) {
  if (!x.is_small()) require_room(1, x.bits());
  fmpz_sub(raw(), raw(), x.raw());
  return *this;
}

BigInt& BigInt::operator*=(const BigInt& x) {
  if (slong product = 0;
      !is_small() || !x.is_small() || __builtin_mul_overflow(value_, x.value_, &product)) {
    require_room_for_product(*this, x);
  }
  fmpz_mul(raw(), raw(), x.raw());
  return *this;
}

BigInt& BigInt::operator/=(const BigInt& x) {
  require_divisor(x);
  fmpz_tdiv_q(raw(), raw(), x.raw());
  return *this;
}

BigInt& BigInt::operator%=(const BigInt& x) {
  require_divisor(x);
  BigInt quotient;
  BigInt remainder;
  fmpz_tdiv_qr(quotient.raw(), remainder.raw(), raw(), x.raw());
  return *this = std::move(remainder);
}

BigInt& BigInt::operator<<=(Int shift) {
  require_room(1, bits() + std::min(shift, limits::bits_in_one_step + 1));
  fmpz_mul_2exp(raw(), raw(), shift);
  return *this;
}

BigInt& BigInt::operator>>=(Int shift) {
  fmpz_fdiv_q_2exp(raw(), raw(), shift);
  return *this;
}

void BigInt::add_product(const BigInt& x, const BigInt& y) {
  if (!x.is_small() || !y.is_small()) require_room_for_product(x, y);
  fmpz_addmul(raw(), x.raw(), y.raw());
}

std::ostream& operator<<(std::ostream& stream, const BigInt& x) {
  require_room(4, x.bits());
  std::string digits(fmpz_sizeinbase(x.raw(), 10) + 2, '\0');
  return stream << fmpz_get_str(digits.data(), 10, x.raw());
}

BigInt abs(const BigInt& x) { return x.sign() < 0 ? -x : x; }

BigInt gcd(const BigInt& x, const BigInt& y) {
  BigInt divisor;
  fmpz_gcd(divisor.raw(), x.raw(), y.raw());
  return divisor;
}

BigInt lcm(const BigInt& x, const BigInt& y) {
  require_room_for_product(x, y);
  BigInt multiple;
  fmpz_lcm(multiple.raw(), x.raw(), y.raw());
  return multiple;
}

BigInt big_mod(const BigInt& x, const BigInt& modulus) {
  require_divisor(modulus);
  BigInt remainder;
  fmpz_mod(remainder.raw(), x.raw(), modulus.raw());
  return remainder;
}

BigInt big_pow_mod(const BigInt& base, const BigInt& exponent, const BigInt& modulus) {
  ensure(modulus > 0, "a modulus is positive");
  require_room(std::clamp(exponent.bits(), Int{2}, largest_window), modulus.bits());
  BigInt power = big_mod(base, modulus);
  if (exponent < 0) {
    ensure(fmpz_invmod(power.raw(), power.raw(), modulus.raw()) != 0, "only a unit has an inverse");
  }
  fmpz_powm(power.raw(), power.raw(), abs(exponent).raw(), modulus.raw());
  return power;
}

BigInt big_power(const BigInt& base, Int exponent) {
  ensure(exponent >= 0, "an integer has no negative powers");
  if (base.bits() > 1) require_room(exponent, base.bits());
  BigInt power;
  fmpz_pow_ui(power.raw(), base.raw(), exponent);
  return power;
}

Int remove_factor(BigInt& x, const BigInt& p) {
  ensure(p > 1, "a factor is above 1");
  return fmpz_remove(x.raw(), x.raw(), p.raw());
}

int legendre_symbol(const BigInt& x, const BigInt& p) {
  return fmpz_jacobi(big_mod(x, p).raw(), p.raw());
}

bool is_probable_prime(const BigInt& n) {
  require(n.bits() <= limits::tested_bits, "a number of ", n.bits(), " bits is past the limit of ",
          limits::tested_bits, " for a test of primality");
  return n > 1 && fmpz_is_probabprime(n.raw()) != 0;
}

bool is_proved_prime(const BigInt& n) {
  if (n.bits() <= FLINT_BITS) return n > 1 && fmpz_is_prime(n.raw()) == 1;
  static BoundedCache<BigInt, bool> known(256);
  return known.get(n, [&] {
    if (!is_probable_prime(n)) return false;
    require(n.bits() <= limits::prime_bits, "a probable prime of ", n.bits(),
            " bits is past the limit of ", limits::prime_bits, " for a proof");
    return fmpz_is_prime(n.raw()) == 1;
  });
}

}  // namespace schur
