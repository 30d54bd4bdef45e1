// Arithmetic in the defining group of a cyclotomic algebra: the finite group of units that zeta and
// the symbols u_i of its Presentation generate.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/unit_subgroup.hpp"
#include "brauer/cyclotomic_algebra.hpp"

namespace schur {

// The element u_1^e_1 ... u_k^e_k zeta^root, with each e_i below the order of u_i modulo <zeta>.
struct Symbol {
  Integers exponents;
  Int root = 0;
};

class SymbolGroup {
 public:
  // The presentation must outlive the group.
  explicit SymbolGroup(const Presentation& presentation);

  Symbol root_of_unity(Int exponent) const { return {Integers(presentation_->rank()), exponent}; }

  // The element u = u_1^e_1 ... u_k^e_k for which u^-1 zeta u = zeta^b.
  Symbol acting_as(Int b) const;

  Symbol product(Symbol left, const Symbol& right) const;
  Symbol inverse(const Symbol& symbol) const;
  Symbol power(Symbol base, Int exponent) const;

  // x^-1 y^-1 x y.
  Symbol commutator(const Symbol& x, const Symbol& y) const;

  // The j of an element zeta^j. Throws InternalError for any other element.
  static Int root_exponent(const Symbol& symbol);

 private:
  void multiply_by_generator(Symbol& symbol, Index i, Int exponent) const;

  const Presentation* presentation_;
  UnitLogarithm logarithm_;
};

}  // namespace schur
