// A ring Z/l that holds the roots of unity of some character tables. Sums over classes are
// computed in it, since they are integers of known size.
#pragma once

#include <map>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "table/character_table.hpp"

namespace schur {

class ResidueRing {
 public:
  // The modulus is above twice the largest order times the largest degree.
  explicit ResidueRing(const std::vector<const CharacterTable*>& tables);

  const BigInt& modulus() const { return modulus_; }

  // The images of 1, zeta_n, zeta_n^2, ...
  const BigIntegers& roots_of_unity(Int n) const;

  // The image of a number's conjugate under zeta -> zeta^t.
  BigInt image(const Cyclotomic& number, Int t) const;

  // The integer of least absolute value with the same image.
  BigInt lift(const BigInt& x) const;

 private:
  BigInt exponent_ = 1;
  BigInt modulus_;
  BigInt zeta_;
  mutable std::map<Int, BigIntegers> powers_;
};

}  // namespace schur
