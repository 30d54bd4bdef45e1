// Norms from the completions of an abelian field down to Q_p.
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

  // At level 1, or at that of the field's conductor.
  const Cyclotomic& numerator() const { return numerator_; }
  const BigInt& denominator() const { return denominator_; }

  // At each real prime, by label. The standard one is the inclusion in the complex numbers.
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

// At each prime above p, by label, with the units right modulo p^digits.
std::vector<PadicNumber> local_norms(const Scalar& scalar, const RationalPrime& prime, Int digits);

}  // namespace schur
