// Dixon's method (High speed computation of group characters, 1967): irreducible characters modulo
// a prime, from the centre of the group algebra. It serves the groups H at which Clifford descent
// stops, where a cyclic normal subgroup A = <root> must act faithfully. It needs no subgroups, and
// no more than a table of H/A.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "character/galois_action.hpp"
#include "field/abelian_field.hpp"
#include "group/classes.hpp"
#include "group/twisted_classes.hpp"

namespace schur {

// The exponent of H, from the classes of H/A.
Int exponent_of(const Extension& extension, const Classes& top_classes);

// A field in which the characters stay distinct, and their degrees can be recovered.
PrimeField dixon_field(const Classes& top_classes, Int exponent);
inline PrimeField dixon_field(const Classes& classes) {
  return dixon_field(classes, classes.exponent());
}

// The Galois orbits of those irreducible characters of H that are faithful on A. Each character is
// given by its constituent on the centraliser of A, as in group/twisted_classes.hpp.
std::vector<GaloisOrbit> faithful_orbits(const TwistedClasses& classes, Int exponent,
                                         const PrimeField& field);

// An irreducible character, with the field that its exact values generate.
struct ReducedCharacter {
  Int degree;
  AbelianField field;
  Integers values;  // On the classes, in a prime field.
};

// One character from each of those orbits, by its values on the classes of a tabulated H.
std::vector<ReducedCharacter> faithful_characters(const Classes& classes, const PrimeField& field,
                                                  Element root);

}  // namespace schur
