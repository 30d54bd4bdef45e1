// The extension F(xi) of a finite field F by a primitive n-th root of unity xi. Its elements are
// polynomials in xi, reduced modulo the minimal polynomial of xi.
#pragma once

#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "field/finite_field.hpp"

namespace schur {

class FiniteCyclotomicField {
 public:
  // xi is chosen among the zeros of `vanishing`; the zero polynomial leaves the choice free. The
  // characteristic of F must not divide n.
  FiniteCyclotomicField(const FiniteField& field, Int n, const FieldPolynomial& vanishing);

  const FiniteField& base() const { return *field_; }
  Int degree() const { return modulus_.degree(); }

  // The minimal polynomial of xi over F.
  const FieldPolynomial& modulus() const { return modulus_; }

  FieldPolynomial integer(Int x) const { return FieldPolynomial::monomial(*field_, 0, x); }

  // xi^exponent.
  FieldPolynomial root_of_unity(Int exponent) const;

  FieldPolynomial product(const FieldPolynomial& x, const FieldPolynomial& y) const {
    return x * y % modulus_;
  }
  FieldPolynomial power(const FieldPolynomial& x, const BigInt& exponent) const {
    return x.power(exponent, modulus_);
  }
  FieldPolynomial inverse(const FieldPolynomial& x) const { return x.inverse(modulus_); }

  // The image of x under xi -> xi^b, for a power b of |F|.
  FieldPolynomial conjugate(const FieldPolynomial& x, Int b) const {
    return x.at_power(b, n_) % modulus_;
  }

  // F(xi) is a component of the group algebra F[X]/(X^n - 1), and this is x as a member of that:
  // the polynomial with the value x at xi, and 0 at each n-th root of unity not conjugate to xi.
  FieldPolynomial in_cyclic_group_algebra(const FieldPolynomial& x) const {
    return product(x, cofactor_inverse_) * cofactor_;
  }

  // The images of 1, xi, ..., xi^(n-1) under one linear map onto F that fixes F.
  std::vector<BigIntegers> projections() const;

 private:
  const FiniteField* field_;
  Int n_;
  FieldPolynomial modulus_;   // The minimal polynomial of xi.
  FieldPolynomial cofactor_;  // (X^n - 1) / modulus_.
  FieldPolynomial cofactor_inverse_;
};

}  // namespace schur
