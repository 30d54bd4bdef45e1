// What norm residue symbols need to know of a number in an abelian field: its norms from the
// completions down to Q_p, and its signs. Primes are listed in the order of prime_labels.
#pragma once

#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "brauer/primes_above.hpp"
#include "field/abelian_field.hpp"
#include "field/cyclotomic.hpp"

namespace schur {

// An element of an abelian field that is not zero.
class Scalar {
 public:
  // Throws InputError if it is zero, or lies outside the field.
  Scalar(const AbelianField& field, const Cyclotomic& numerator, BigInt denominator);

  const AbelianField& field() const { return field_; }

  // It is written in the powers of zeta_N for the field's conductor N, or for N = 1.
  const Cyclotomic& numerator() const { return numerator_; }
  const BigInt& denominator() const { return denominator_; }

  // Whether it is negative, at each real prime. The first is the inclusion in the complex numbers.
  std::vector<bool> negative_at_real_primes() const;

 private:
  AbelianField field_;
  Cyclotomic numerator_;
  BigInt denominator_;
};

// p^valuation times a unit, which is known modulo some power of p.
struct PadicNumber {
  Int valuation;
  BigInt unit;
};

// The norm from the completion at each prime above p. The units are right modulo p^digits.
std::vector<PadicNumber> local_norms(const Scalar& scalar, const RationalPrime& prime, Int digits);

}  // namespace schur
