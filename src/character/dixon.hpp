// Dixon's method: irreducible characters modulo a prime, from the centre of the group algebra. It
// serves the residues of descent. There it needs no subgroup, and no more than a table of H/A.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "character/galois_action.hpp"
#include "field/abelian_field.hpp"
#include "group/classes.hpp"
#include "group/twisted_classes.hpp"

namespace schur {

// Of an extension, from the classes of its top.
Int exponent_of(const Extension& extension, const Classes& top_classes);

// A field in which the characters stay distinct, and their degrees can be recovered.
PrimeField dixon_field(const Classes& top_classes, Int exponent);
inline PrimeField dixon_field(const Classes& classes) {
  return dixon_field(classes, classes.exponent());
}

// The irreducible characters of the extension that are faithful on its root, each by its
// constituent on the centraliser of the root.
std::vector<GaloisOrbit> faithful_orbits(const TwistedClasses& classes, Int exponent,
                                         const PrimeField& field);

struct ReducedCharacter {
  Int degree;
  AbelianField field;
  Integers values;  // On the classes, in a prime field.
};

// One from each of those orbits, by its values on the classes of a tabulated group.
std::vector<ReducedCharacter> faithful_characters(const Classes& classes, const PrimeField& field,
                                                  Element root);

}  // namespace schur
