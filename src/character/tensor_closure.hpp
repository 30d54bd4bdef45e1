// Feeds a CharacterLattice with virtual characters that need no subgroup: products, Adams
// operations and exterior powers of those that it already has.
#pragma once

#include <functional>
#include <set>
#include <utility>
#include <vector>

#include "character/character_lattice.hpp"

namespace schur {

// They enter the lattice by rising norm. Short vectors give up their irreducible constituents at
// once, while long ones would first make the basis long, and then slow to reduce.
class TensorClosure {
 public:
  // The last two arguments are those of the lattice.
  TensorClosure(CharacterLattice& lattice, const CentralCharacter& lambda,
                const std::vector<Integers>& of_quotient)
      : lattice_(&lattice),
        lambda_(&lambda),
        classes_(&lambda.classes()),
        field_(&lambda.field()),
        of_quotient_(&of_quotient) {}

  // Goes on until no short vector is left to add. It may be called again once the lattice has
  // grown.
  void run();

 private:
  struct Offer {
    std::function<Integers()> values;
    CharacterLattice::Residual residual;
  };

  Integers adams(const Integers& character, Int exponent) const;
  std::vector<const Integers*> factors() const;
  void offer(const BigInt& length, std::function<Integers()> values);
  void offer_symmetrisations(const Integers& character);
  void offer_products();
  bool offer_short_products();
  bool take_shortest();

  CharacterLattice* lattice_;
  const CentralCharacter* lambda_;
  const ClassTable* classes_;
  const PrimeField* field_;
  const std::vector<Integers>* of_quotient_;
  std::vector<Offer> offers_;
  Index symmetrised_ = 0;
  std::set<std::pair<const Integers*, const Integers*>> multiplied_;
  std::set<Integers> short_vectors_;
};

}  // namespace schur
