// Cyclotomic numbers modulo a prime P of Q(zeta_N) that is unramified. P is the kernel of the map
// that sends zeta_N to the root xi in a finite field F(xi).
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "field/cyclotomic.hpp"
#include "field/finite_cyclotomic_field.hpp"
#include "field/finite_products.hpp"
#include "field/number_field.hpp"
#include "linear/subspace.hpp"

namespace schur {

// A row over the prime field for each polynomial over F, with a run for each of `length` terms.
IntegerMatrix rows_of_polynomials(const std::vector<FieldPolynomial>& polynomials, Int length);

// And back, for one row.
FieldPolynomial polynomial_of_row(const FiniteField& field, const IntegerMatrix& rows, Index row);

// The image of c_0 + c_1 zeta_n + ... in F[x], where x stands for zeta_(n step).
FieldPolynomial polynomial_of_number(const FiniteField& field, const BigIntegers& coefficients,
                                     Int step = 1);

class ResidueField : public FiniteCyclotomicField {
 public:
  // As for its base class.
  ResidueField(const FiniteField& field, Int level, const FieldPolynomial& vanishing);

  const CyclotomicField& numbers() const { return numbers_; }

  // The order of the pole at P, which is 0 for a number that is integral there.
  Int pole(const Number& x) const;

  // There must be no pole.
  FieldPolynomial residue_of(const Number& x) const;

  // Over the prime field.
  ModularMatrix rows(const std::vector<FieldPolynomial>& elements) const {
    return {rows_of_polynomials(elements, degree()), base().prime()};
  }

 private:
  // The numerator of x, with its parts at the other primes above p taken away, modulo p^digits.
  BigIntegers part_at_prime(const Number& x, Int digits) const;

  CyclotomicField numbers_;

  // Modulo p^precision: 1 at P, and 0 at the other primes.
  mutable std::optional<Cyclotomic> idempotent_;
  mutable Int precision_ = 0;
};

// The residues of the numbers of an abelian field, as the field that one of them generates.
class ResidueSubfield {
 public:
  // The whole must outlive it.
  ResidueSubfield(const ResidueField& whole, const AbelianField& numbers);

  const FiniteField& field() const { return *field_; }

  // The powers of the generator that make a basis, and the next one.
  const std::vector<FieldPolynomial>& powers() const { return powers_; }

  // That basis, as rows of the whole.
  const ModularMatrix& basis() const { return basis_; }

 private:
  std::vector<FieldPolynomial> powers_;
  ModularMatrix basis_;
  std::unique_ptr<FiniteField> field_;
};

}  // namespace schur
