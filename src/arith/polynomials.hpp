// FLINT's polynomials over Z and Z/p. Coefficients are listed from the constant one upwards.
#pragma once

#include <flint/fmpz_poly.h>
#include <flint/nmod_poly.h>

#include "arith/big_integer.hpp"
#include "arith/flint_owner.hpp"
#include "arith/integer.hpp"

namespace schur {

// FLINT has no function that initialises a polynomial as a copy.
void copy_polynomial(fmpz_poly_struct* fresh, const fmpz_poly_struct* source);
void copy_polynomial(nmod_poly_struct* fresh, const nmod_poly_struct* source);

class IntegerPolynomial : public FlintOwner<fmpz_poly_struct, copy_polynomial, fmpz_poly_clear> {
 public:
  explicit IntegerPolynomial(const BigIntegers& coefficients = {});

  // -1 for zero.
  Int degree() const { return fmpz_poly_degree(raw()); }
  BigInt coefficient(Int i) const;

  IntegerPolynomial operator*(const IntegerPolynomial& other) const;

  // The divisor must be one.
  IntegerPolynomial operator/(const IntegerPolynomial& divisor) const;

  // Over Q.
  bool is_irreducible() const;
};

class ModularPolynomial : public FlintOwner<nmod_poly_struct, copy_polynomial, nmod_poly_clear> {
 public:
  explicit ModularPolynomial(Int prime, const Integers& coefficients = {});

  Int prime() const { return static_cast<Int>(raw()->mod.n); }

  // -1 for zero.
  Int degree() const { return nmod_poly_degree(raw()); }
  Int coefficient(Int i) const { return static_cast<Int>(nmod_poly_get_coeff_ui(raw(), i)); }

  // The distinct zeros in Z/p, in rising order. The polynomial must not be zero.
  Integers roots() const;
};

}  // namespace schur
