// Exact arithmetic in an abelian field, and coordinates over Q.
#pragma once

#include <flint/fmpq_poly.h>

#include <memory>
#include <vector>

#include "arith/flint_owner.hpp"
#include "arith/polynomials.hpp"
#include "arith/prime_field.hpp"
#include "field/abelian_field.hpp"
#include "linear/rational_matrix.hpp"

namespace schur {

void copy_number(fmpq_poly_struct* fresh, const fmpq_poly_struct* source);

// A polynomial in a root of unity, whose order a CyclotomicField knows. A new one is zero.
class Number : public FlintOwner<fmpq_poly_struct, copy_number, fmpq_poly_clear> {
 public:
  Number() { fmpq_poly_init(fresh()); }

  bool is_zero() const { return fmpq_poly_is_zero(raw()) != 0; }
  bool operator==(const Number& other) const { return fmpq_poly_equal(raw(), other.raw()) != 0; }

  // Adds x times a fraction.
  void add(const Number& x, const BigInt& numerator = 1, const BigInt& denominator = 1);
};

using Numbers = std::vector<Number>;

// The trace of zeta_n^j from Q(zeta_n) to Q, for each j.
Integers ramanujan_sums(Int n);

// Q(zeta_N), where the level N is odd or a multiple of 4.
class CyclotomicField {
 public:
  explicit CyclotomicField(Int level);

  Int level() const { return level_; }

  // zeta_order^exponent. The order must divide 2N.
  Number root(Int order, Int exponent) const;
  Number one() const { return root(1, 0); }

  // The polynomial in zeta_n, for a divisor n of N, or of 2N if N is odd.
  Number evaluated(const BigIntegers& coefficients, Int n) const;
  Number lifted(const Number& x, Int n) const { return substituted(x, level_ / n); }

  Number times(const Number& x, const Number& y) const;
  Number reciprocal(const Number& x) const;
  Number conjugate(const Number& x, Int t) const { return substituted(x, t); }

  // The sum of the conjugates under some units.
  Number trace(const Number& x, const Integers& units) const;

  // Of sigma_t of the number, given the images of the powers of zeta_N.
  static Int image(const Number& x, const PrimeField& field, const Integers& zeta, Int t = 1);

 protected:
  Index cyclotomic_degree() const { return modulus_.degree(); }

 private:
  Number substituted(const Number& x, Int exponent) const;
  Number reduced(IntegerPolynomial numerator, const BigInt& denominator) const;

  Int level_;
  IntegerPolynomial modulus_;
};

// A subfield of Q(zeta_N), with a basis of its integers that does not depend on N.
class NumberField : public CyclotomicField {
 public:
  NumberField(AbelianField field, Int level);
  explicit NumberField(const AbelianField& field) : NumberField(field, field.conductor()) {}

  const AbelianField& abelian() const { return field_; }
  Index degree() const { return basis_.size(); }

  // The first is 1. Each is the sum of the zeta_c^j for some j, where c is the conductor.
  const Numbers& basis() const { return basis_; }
  const std::vector<Integers>& basis_exponents() const { return exponents_; }

  // A row for each number. They must lie in the field.
  Matrix coordinates(const Numbers& numbers) const;

  // The reverse, for rows that may hold several numbers each.
  Numbers numbers(const Matrix& coordinates) const;

  // The matrix of multiplication by x.
  Matrix multiplication(const Number& x) const;

  // Of Tr(x conj(y)), up to a positive factor.
  Matrix trace_form() const;

  // The automorphisms over a subfield, as units modulo N.
  Integers automorphisms_over(const AbelianField& subfield) const;

 private:
  AbelianField field_;
  Numbers basis_;
  std::vector<Integers> exponents_;
  bool is_power_basis_;
  std::vector<Index> pivots_;
  Matrix from_pivots_{0, 0};
};

using SharedField = std::shared_ptr<const NumberField>;

}  // namespace schur
