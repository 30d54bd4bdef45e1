// The virtual characters of a group that are known so far, modulo a prime of 62 bits: the
// irreducible ones, and a reduced basis of what is orthogonal to those.
#pragma once

#include <set>
#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "character/galois_action.hpp"
#include "character/gram_reduction.hpp"
#include "character/modular_class_function.hpp"
#include "group/class_table.hpp"

namespace schur {

// Each vector that enters has a norm of at most limits::induction_order, which is less than half
// the prime. So all scalar products are exact, and a norm of 1 proves a character irreducible.
class CharacterLattice {
 public:
  CharacterLattice(const ClassTable& classes, const PrimeField& field);

  // They are closed under the Galois group, and under products with the linear ones.
  const std::vector<const Integers*>& irreducibles() const { return irreducibles_; }
  bool is_complete() const { return irreducibles_.size() == classes_->count(); }
  const ReducedBasis& remainder() const { return remainder_; }

  // Those that were not found in that way.
  const std::vector<const Integers*>& primitive_irreducibles() const { return primitive_; }

  // The norm of what the first so many irreducible characters leave of a virtual character.
  struct Residual {
    Index known = 0;
    Int norm = 0;
  };
  void update(Residual& residual, const Integers& character) const;

  // By the values that are not zero, or by all.
  enum class Kind { irreducible, other };
  Kind add(const LinearForm& character);
  Kind add(const Integers& character);

  // Whether the lattice lacks a character, other than by an index prime to q.
  bool is_short_at(Int q) const;

  // Tells whether that finds an irreducible character.
  bool reduce_deeply();

 private:
  LinearForm dual(const LinearForm& character) const;
  Int take_off(Int& norm, const LinearForm& dual, const Integers& irreducible) const;
  Integers products_with_remainder(const LinearForm& dual) const;
  void harvest();
  void accept(Integers character);
  void remember(Integers irreducible);

  const ClassTable* classes_;
  const PrimeField* field_;
  Integers weights_;  // The inverses of the orders of the centralisers.
  std::vector<Index> inverse_classes_;
  GaloisAction galois_action_;
  std::set<Integers> known_;
  std::vector<const Integers*> irreducibles_;
  std::vector<const Integers*> primitive_;
  std::vector<const Integers*> linear_generators_;
  ReducedBasis remainder_;
};

}  // namespace schur
