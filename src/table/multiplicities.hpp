// Scalar products of characters. They are small integers, so they are computed in a ring Z/l that
// holds the roots of unity, for an l above twice the order of the group.
#pragma once

#include <map>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "table/character_table.hpp"

namespace schur {

class ResidueRing {
 public:
  // One that serves all these tables.
  explicit ResidueRing(const std::vector<const CharacterTable*>& tables);

  const BigInt& modulus() const { return modulus_; }

  // The images of 1, zeta_n, zeta_n^2, ...
  const BigIntegers& roots_of_unity(Int n) const;

  // Of sigma_t of the number.
  BigInt image(const Cyclotomic& number, Int t) const;

 private:
  BigInt exponent_ = 1;
  BigInt modulus_;
  BigInt root_;
  mutable std::map<Int, BigIntegers> roots_;
};

// A class function with values in the ring.
using ClassFunction = BigIntegers;

class Multiplicities {
 public:
  // Both must outlive it.
  Multiplicities(const CharacterTable& table, const ResidueRing& ring);

  const ClassFunction& character(Index chi) const { return characters_[chi]; }
  ClassFunction product(Index psi, Index theta) const;

  // The symmetric square for sign 1, and the exterior square for -1.
  ClassFunction square(Index psi, Int sign) const;

  // Of chi, in a character of degree below the modulus.
  BigInt of(Index chi, const ClassFunction& character) const;

  Int indicator(Index chi) const;

  // The values of chi at 1, g, g^2, ..., for g in a class.
  BigIntegers on_powers(Index chi, Index c) const;

  // In those values, that of the linear character which sends g to the t-th power of its root.
  BigInt of_linear(Int t, const BigIntegers& on_powers) const;

 private:
  const CharacterTable* table_;
  const ResidueRing* ring_;
  std::vector<ClassFunction> characters_;
  std::vector<ClassFunction> duals_;  // |C| conj(chi(g)) / |G|.
};

}  // namespace schur
