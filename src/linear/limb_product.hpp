// The product of integer matrices on BLAS. Each entry is cut into signed digits, or limbs, so short
// that the products of the matrices of digits are exact in floating point (Dumas, Giorgi and
// Pernet, ACM Trans. Math. Softw. 35, 2008).
#pragma once

#include "linear/integer_matrix.hpp"

namespace schur {

// A factor of a product, with a bound on the bits of its entries. If it holds residues modulo a
// word, `centre` may be that modulus. They then count as those of least absolute value.
struct Operand {
  const IntegerMatrix* matrix;
  Int bits;
  Int centre = 0;
};

class LimbProduct {
 public:
  // The sums of products must fit a double word.
  LimbProduct(Operand left, Operand right);

  // In nanoseconds, roughly.
  double cost() const;

  IntegerMatrix run(const BigInt& modulus) const;

 private:
  struct Cut {
    Operand factor;
    Int limbs = 1;

    Int width() const { return (factor.bits - (factor.centre == 0 ? 0 : 1) + limbs) / limbs; }
  };

  template <class Real, class Sum>
  IntegerMatrix run_in(const BigInt& modulus) const;
  Int exact_bits() const;

  Cut left_;
  Cut right_;
};

}  // namespace schur
