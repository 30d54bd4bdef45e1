// Cyclotomic integers, each as an integer combination of the n-th roots of unity for some n, and
// their images modulo a prime.
#pragma once

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// The distinct j s modulo n, for s in a list of units. For a subgroup, the sum of those powers of
// zeta_n is a Gaussian period.
Integers period_exponents(Int j, const Integers& units, Int n);

// The image of sigma_t of c_0 + c_1 zeta + ..., given the images of all powers of zeta.
Int value_at_root(const fmpz* coefficients, Int count, const PrimeField& field,
                  const Integers& zeta, Int t);

class Cyclotomic {
 public:
  // The coefficients of 1, zeta_n, ..., zeta_n^(n-1). There must be at least one.
  explicit Cyclotomic(BigIntegers coefficients);

  static Cyclotomic integer(const BigInt& value, Int level = 1);
  static Cyclotomic sum_of_roots(const Integers& exponents, Int level);

  // The n above, a multiple of the conductor.
  Int level() const { return std::ssize(coefficients_); }
  const BigIntegers& coefficients() const { return coefficients_; }

  Cyclotomic at_level(Int multiple) const;
  Cyclotomic conjugate(Int t) const;

  // The same number, written in an integral basis that depends on the level alone.
  Cyclotomic normal_form() const;

  // The normal form with its coefficients in [0, modulus).
  Cyclotomic modulo(const BigInt& modulus) const;

  // Of a normal form.
  bool is_zero() const;

  // The image of sigma_t of the number, given the images of the powers of zeta_n.
  Int image(const PrimeField& field, const Integers& zeta, Int t = 1) const;

  // The field that it generates.
  AbelianField field() const;

  // From that field to Q.
  BigInt norm() const;

  // Operands must have one level. Equality is that of the coefficients.
  Cyclotomic operator+(const Cyclotomic& other) const;
  Cyclotomic operator-(const Cyclotomic& other) const { return *this + other * -1; }
  Cyclotomic operator*(const BigInt& factor) const;
  bool operator==(const Cyclotomic& other) const = default;

  // For factors that are reduced by the modulus.
  Cyclotomic times(const Cyclotomic& other, const BigInt& modulus) const;
  Cyclotomic power(const BigInt& exponent, const BigInt& modulus) const;

 private:
  BigIntegers coefficients_;
};

}  // namespace schur
