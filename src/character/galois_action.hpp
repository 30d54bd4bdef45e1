// Characters modulo a prime, and their orbits under the Galois group.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "character/central_character.hpp"
#include "field/abelian_field.hpp"
#include "group/class_table.hpp"
#include "group/twisted_classes.hpp"

namespace schur {

// The image of a character under the automorphism that raises each root of unity to the power
// `unit`.
struct Conjugate {
  Int unit;
  Integers values;
};

// The conjugates of a character, beginning with itself, and the field that its exact values
// generate.
struct GaloisOrbit {
  AbelianField field;
  std::vector<Conjugate> members;
};

// Galois conjugation permutes the values of a character as a power map permutes the classes.
class GaloisAction {
 public:
  // The action of those automorphisms that fix the central character lambda.
  explicit GaloisAction(const CentralCharacter& lambda);

  // On the characters of an extension that are stored as in group/twisted_classes.hpp. Only those
  // automorphisms act that map the lambda there to one of its conjugates in the group. The exponent
  // is that of the extension.
  GaloisAction(const TwistedClasses& classes, Int exponent, const PrimeField& field);

  // The number of generators of the Galois group, and the image of a character under one of them.
  Index generators() const { return units_.size(); }
  Integers moved(const Integers& values, Index generator) const;

  // The characters must be distinct, and closed under the action.
  std::vector<GaloisOrbit> orbits(std::vector<Integers> characters) const;

 private:
  // The new value at a class is the old one at another, times a root of unity.
  struct Source {
    Index c;
    Int factor;
  };

  const PrimeField* field_;
  Int exponent_;
  Integers units_;
  std::vector<std::vector<Source>> sources_;
};

}  // namespace schur
