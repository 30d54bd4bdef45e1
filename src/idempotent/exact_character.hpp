// Irreducible characters of a tabulated group, with each value as a sum of at most chi(1) roots of
// unity. They come from characters modulo a prime, or by induction.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "character/dixon.hpp"
#include "character/exact_values.hpp"
#include "descent/cyclic_section.hpp"
#include "field/abelian_field.hpp"
#include "group/classes.hpp"
#include "group/quotient.hpp"

namespace schur {

struct ExactCharacter {
  Int degree;
  AbelianField field;
  Int level;                    // The values are sums of powers of zeta_level.
  std::vector<ZetaSum> values;  // On the classes.

  bool has_in_kernel(Index c) const;
};

// The exact values of a character from Dixon's method, given the field that it was found in.
ExactCharacter lifted_character(const Classes& classes, const PrimeField& field,
                                const ReducedCharacter& character);

// Induced from the linear character of a Shoda pair. Its values must generate the given field.
ExactCharacter induced_character(const Classes& classes, const CyclicSection& section,
                                 AbelianField field);

// Induced from a subgroup H, given on H/K. It must be irreducible, and keep its field.
ExactCharacter induced_character(const Classes& classes, const Quotient& quotient,
                                 const Classes& its_classes, const ExactCharacter& character);

}  // namespace schur
