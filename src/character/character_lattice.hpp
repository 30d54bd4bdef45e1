// The lattice of those virtual characters of a group that are known so far, with their values
// modulo a prime of 62 bits. It holds the irreducible ones, and a reduced basis of what is
// orthogonal to those, the remainder. induction.hpp feeds it until all irreducible characters have
// appeared.
#pragma once

#include <optional>
#include <set>
#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "character/galois_action.hpp"
#include "character/gram_reduction.hpp"
#include "character/modular_class_function.hpp"
#include "group/class_table.hpp"

namespace schur {

// Each vector enters with its exact norm. By Cauchy and Schwarz, its scalar products are then
// within half the prime, and so exact too. A norm of 1 proves a character irreducible.
class CharacterLattice {
 public:
  // The lattice of the characters over lambda, which must outlive it. For a lambda that is not
  // trivial, the characters of the quotient are given, and must outlive it too.
  CharacterLattice(const CentralCharacter& lambda, const std::vector<Integers>& of_quotient);

  // They are closed under the Galois group, and under products with the linear ones.
  const std::vector<const Integers*>& irreducibles() const { return irreducibles_; }
  bool is_complete() const { return irreducibles_.size() == dimension_; }
  Int rank() const { return std::ssize(irreducibles_) + static_cast<Int>(remainder_.rank()); }
  const ReducedBasis& remainder() const { return remainder_; }

  // The nonlinear irreducible characters that were found as vectors of norm 1, and not as a Galois
  // conjugate of a known one or as its product with a linear character.
  const std::vector<const Integers*>& primitive_irreducibles() const { return primitive_; }

  // The norm of a virtual character after its projections on the first `known` irreducible ones are
  // taken off. update() brings that up to date.
  struct Residual {
    Index known = 0;
    BigInt norm = 0;
  };
  void update(Residual& residual, const Integers& character) const;

  // Adds a virtual character, given by its nonzero values or by all. Tells whether it had norm 1.
  // Its norm must be given if it can pass exact_bound. One that is too long is left out.
  enum class Kind { irreducible, other };
  Kind add(const LinearForm& character, const std::optional<BigInt>& known_norm = std::nullopt);
  Kind add(const Integers& character);

  // False if the lattice has finite index, prime to q, among all virtual characters.
  bool is_short_at(Int q) const;

  // A stronger and slower reduction of the remainder. Tells whether it finds an irreducible
  // character.
  bool reduce_deeply();

 private:
  LinearForm dual(const LinearForm& character) const;
  Int take_off(BigInt& norm, const LinearForm& dual, const Integers& irreducible) const;
  Integers products_with_remainder(const LinearForm& dual) const;
  void harvest();
  void accept(Integers character);
  void remember(Integers irreducible);

  const ClassTable* classes_;
  const PrimeField* field_;
  bool is_over_trivial_;
  Index dimension_;
  Integers weights_;  // Of each class in a scalar product.
  std::vector<Index> inverse_classes_;
  GaloisAction galois_action_;
  std::set<Integers> known_;
  std::vector<const Integers*> irreducibles_;
  std::vector<const Integers*> primitive_;
  std::vector<const Integers*> linear_generators_;
  ReducedBasis remainder_;
};

}  // namespace schur
