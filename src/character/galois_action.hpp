// Characters modulo a prime, and their orbits under the Galois group.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "field/abelian_field.hpp"
#include "group/class_table.hpp"
#include "group/twisted_classes.hpp"

namespace schur {

// The image of a character under sigma_unit.
struct Conjugate {
  Int unit;
  Integers values;
};

// The first member has the unit 1.
struct GaloisOrbit {
  AbelianField field;
  std::vector<Conjugate> members;
};

// Galois conjugation permutes the values of a character as a power map permutes the classes.
class GaloisAction {
 public:
  GaloisAction(const ClassTable& classes, const PrimeField& field);

  // On the characters of the whole extension that lie over the chosen one of the root, each known
  // by its constituent on the centraliser. The exponent is that of the extension.
  GaloisAction(const TwistedClasses& classes, Int exponent, const PrimeField& field);

  Index generators() const { return units_.size(); }
  Integers moved(const Integers& values, Index generator) const;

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
