// Dixon's method: irreducible characters modulo a prime, from the centre of the group algebra.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "field/abelian_field.hpp"
#include "group/classes.hpp"

namespace schur {

struct ReducedCharacter {
  Int degree;
  AbelianField field;
  Integers values;  // On the classes, in a prime field.
};

// A field in which the characters of the group stay distinct, and their degrees can be recovered.
PrimeField dixon_field(const Classes& classes);

// One from each Galois orbit of the irreducible characters that are faithful on the normal
// subgroup <root>.
std::vector<ReducedCharacter> faithful_characters(const Classes& classes, const PrimeField& field,
                                                  Element root);

}  // namespace schur
