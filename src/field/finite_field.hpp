// FLINT's finite fields, and polynomials over them.
#pragma once

#include <flint/fq.h>
#include <flint/fq_poly.h>

#include <random>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"

namespace schur {

// An element is given by its coefficients at the powers of a generator theta.
class FiniteField {
 public:
  // From the minimal polynomial of theta. Throws InputError unless that gives a field.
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
  // The field must outlive it. Coefficients are listed from the constant one upwards.
  explicit FieldPolynomial(const FiniteField& field,
                           const std::vector<BigIntegers>& coefficients = {});
  static FieldPolynomial monomial(const FiniteField& field, Int exponent, Int coefficient = 1);
  static FieldPolynomial cyclotomic(const FiniteField& field, Int n);

  FieldPolynomial(const FieldPolynomial& other);
  FieldPolynomial(FieldPolynomial&& other) noexcept;
  FieldPolynomial& operator=(FieldPolynomial other) noexcept;
  ~FieldPolynomial() { fq_poly_clear(&value_, field_->raw()); }

  // -1 for zero.
  Int degree() const { return fq_poly_degree(&value_, field_->raw()); }

  // It has one entry for each power of theta below the degree of the field.
  BigIntegers coefficient(Int i) const;

  bool operator==(const FieldPolynomial& other) const;
  FieldPolynomial operator+(const FieldPolynomial& other) const;
  FieldPolynomial operator-(const FieldPolynomial& other) const;
  FieldPolynomial operator*(const FieldPolynomial& other) const;
  FieldPolynomial operator/(const FieldPolynomial& divisor) const;
  FieldPolynomial operator%(const FieldPolynomial& divisor) const;

  // It is monic.
  FieldPolynomial gcd(const FieldPolynomial& other) const;

  FieldPolynomial power(const BigInt& exponent, const FieldPolynomial& modulus) const;
  FieldPolynomial inverse(const FieldPolynomial& modulus) const;

  // The value at x^b, modulo x^n - 1, for a unit b and a degree below n.
  FieldPolynomial at_power(Int b, Int n) const;

 private:
  using Operation = void (*)(fq_poly_struct*, const fq_poly_struct*, const fq_poly_struct*,
                             const fq_ctx_struct*);
  FieldPolynomial apply(Operation operation, const FieldPolynomial& other) const;

  const FiniteField* field_;
  fq_poly_struct value_{};
};

}  // namespace schur
