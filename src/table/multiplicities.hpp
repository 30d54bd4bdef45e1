// Exact scalar products of the characters of a table, and their parts on sets of classes. They are
// integers of known size, and are computed in a ResidueRing.
#pragma once

#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "table/character_table.hpp"
#include "table/residue_ring.hpp"

namespace schur {

// A class function with values in the ring.
using ClassFunction = BigIntegers;

// The terms |C| conj(chi(g)) of the scalar product with a class function, without those that
// vanish.
struct Weight {
  Index c;
  BigInt value;
};
using Weights = std::vector<Weight>;

class Multiplicities {
 public:
  // Both must outlive it.
  Multiplicities(const CharacterTable& table, const ResidueRing& ring);

  const BigInt& value(Index chi, Index c) const {
    return images_[table_->characters().entry(chi, c)];
  }
  ClassFunction character(Index chi) const;
  ClassFunction product(Index psi, Index theta) const;

  // The symmetric square for sign 1, and the exterior square for -1.
  ClassFunction square(Index psi, Int sign) const;

  // The weights of an irreducible character.
  Weights weights(Index chi) const;

  // Weights whose sum with any psi is that of the given ones with psi * theta.
  Weights times(Weights weights, Index theta) const;

  // Only the weights on the classes of order prime to p.
  Weights regular_part(Weights weights, Int p) const;

  // |G| times the scalar product, for a class function whose norm is at most the largest degree.
  // The classes of the weights must be closed under Galois conjugation, so that it is an integer.
  BigInt sum(const Weights& weights, const ClassFunction& function) const;

  // The multiplicity of chi, given by its weights, in a character.
  BigInt of(const Weights& weights, const ClassFunction& character) const {
    return sum(weights, character) / table_->order();
  }

  // The Frobenius-Schur indicator.
  Int indicator(Index chi) const;

  // The values of chi at 1, g, g^2, ..., for g in a class.
  BigIntegers on_powers(Index chi, Index c) const;

  // The multiplicity in those values of the linear character g -> zeta_n^t, for n the order of g.
  BigInt of_linear(Int t, const BigIntegers& on_powers) const;

 private:
  const CharacterTable* table_;
  const ResidueRing* ring_;
  BigIntegers images_;  // Of the distinct values, and of their complex conjugates.
  BigIntegers conjugates_;
  ClassMap squares_;
};

}  // namespace schur
