// Finite fields of any size, and polynomials over them, on FLINT's fq and fq_poly.
#pragma once

#include <flint/fq.h>
#include <flint/fq_poly.h>

#include <random>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"

namespace schur {

// The field (Z/p)(theta). An element is the list of its coefficients at 1, theta, theta^2, ...
class FiniteField {
 public:
  // `modulus` is the minimal polynomial of theta. Throws InputError unless that gives a field.
  FiniteField(const BigInt& prime, const BigIntegers& modulus);
  ~FiniteField() { fq_ctx_clear(&context_); }
  FiniteField(const FiniteField&) = delete;
  FiniteField& operator=(const FiniteField&) = delete;

  const BigInt& prime() const { return prime_; }
  Int degree() const { return fq_ctx_degree(raw()); }
  BigInt size() const { return big_power(prime_, degree()); }
  BigIntegers random_element(std::mt19937_64& source) const;

  const fq_ctx_struct* raw() const { return &context_; }

 private:
  BigInt prime_;
  fq_ctx_struct context_{};
};

class FieldPolynomial {
 public:
  // The field must outlive the polynomial. Coefficients are listed from the constant one upwards.
  explicit FieldPolynomial(const FiniteField& field,
                           const std::vector<BigIntegers>& coefficients = {});
  static FieldPolynomial monomial(const FiniteField& field, Int exponent, Int coefficient = 1);
  static FieldPolynomial cyclotomic(const FiniteField& field, Int n);

  FieldPolynomial(const FieldPolynomial& other);
  FieldPolynomial(FieldPolynomial&& other) noexcept;
  FieldPolynomial& operator=(FieldPolynomial other) noexcept;
  ~FieldPolynomial() { fq_poly_clear(&value_, field_->raw()); }

  const FiniteField& field() const { return *field_; }

  // -1 for zero.
  Int degree() const { return fq_poly_degree(&value_, field_->raw()); }

  // The coefficient of x^i, as a list whose length is the degree of the field.
  BigIntegers coefficient(Int i) const;

  bool operator==(const FieldPolynomial& other) const;
  FieldPolynomial operator+(const FieldPolynomial& other) const;
  FieldPolynomial operator-(const FieldPolynomial& other) const;
  FieldPolynomial operator*(const FieldPolynomial& other) const;
  FieldPolynomial operator/(const FieldPolynomial& divisor) const;
  FieldPolynomial operator%(const FieldPolynomial& divisor) const;

  // The monic greatest common divisor.
  FieldPolynomial gcd(const FieldPolynomial& other) const;

  FieldPolynomial derivative() const;

  // The x - a for its roots a, each once. It must not be zero.
  std::vector<FieldPolynomial> linear_factors() const;

  FieldPolynomial power(const BigInt& exponent, const FieldPolynomial& modulus) const;
  FieldPolynomial inverse(const FieldPolynomial& modulus) const;

  // f(x^b) modulo x^n - 1. b must be a unit modulo n, and f must have degree below n.
  FieldPolynomial at_power(Int b, Int n) const;

 private:
  using Operation = void (*)(fq_poly_struct*, const fq_poly_struct*, const fq_poly_struct*,
                             const fq_ctx_struct*);
  FieldPolynomial apply(Operation operation, const FieldPolynomial& other) const;

  const FiniteField* field_;
  fq_poly_struct value_{};
};

}  // namespace schur
