#include "brauer/real_sign.hpp"

#include <cmath>
#include <numbers>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

// Complex numbers in fixed point: each part is an integer over 2^bits.
struct Complex {
  BigInt real;
  BigInt imaginary;
};

Complex times(const Complex& x, const Complex& y, Int bits) {
  return {(x.real * y.real - x.imaginary * y.imaginary) >> bits,
          (x.real * y.imaginary + x.imaginary * y.real) >> bits};
}

Complex power(Complex base, Int exponent, Int bits) {
  Complex result{BigInt(1) << bits, 0};
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = times(result, base, bits);
    base = times(base, base, bits);
  }
  return result;
}

// Rounding errors take far fewer bits than this, for any conductor within limits::value_conductor.
constexpr Int guard_bits = 64;

// exp(2 pi i / n) by Newton's method, until its n-th power is 1 up to the last `guard_bits` bits.
Complex root_of_unity(Int n, Int bits) {
  const auto fixed = [&](double x) {
    return BigInt(std::llround(std::ldexp(x, 52))) << (bits - 52);
  };
  const double angle = 2 * std::numbers::pi / static_cast<double>(n);
  Complex zeta{fixed(std::cos(angle)), fixed(std::sin(angle))};
  while (true) {
    poll_interrupt();
    Complex error = power(zeta, n, bits);
    error.real -= BigInt(1) << bits;
    if (abs(error.real) + abs(error.imaginary) < (BigInt(1) << guard_bits)) return zeta;
    const Complex step = times(zeta, error, bits);
    zeta = {zeta.real - step.real / n, zeta.imaginary - step.imaginary / n};
  }
}

}  // namespace

bool is_negative(const Cyclotomic& number) {
  ensure(!number.normal_form().is_zero(), "only a number that is not zero has a sign");
  for (Int bits = 4 * guard_bits;; bits *= 2) {
    const Complex zeta = root_of_unity(number.level(), bits);
    Complex term{BigInt(1) << bits, 0};
    BigInt sum;
    BigInt size;
    for (const BigInt& coefficient : number.coefficients()) {
      sum += coefficient * term.real;
      size += abs(coefficient);
      term = times(term, zeta, bits);
    }
    if (abs(sum) > size << (2 * guard_bits)) return sum < 0;
  }
}

}  // namespace schur
