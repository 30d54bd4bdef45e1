// Irreducible characters with each value as a sum of at most chi(1) roots of unity.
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
  Int level;                    // The roots are powers of zeta_level.
  std::vector<ZetaSum> values;  // On the classes.

  bool has_in_kernel(Index c) const;
};

// The values are sums of eigenvalues, which can be told apart in Dixon's field.
ExactCharacter lifted_character(const Classes& classes, const PrimeField& field,
                                const ReducedCharacter& character);

// Each induced character must be irreducible, and have the given field or that of the original.
ExactCharacter induced_character(const Classes& classes, const CyclicSection& section,
                                 AbelianField field);
ExactCharacter induced_character(const Classes& classes, const Quotient& quotient,
                                 const Classes& its_classes, const ExactCharacter& character);

}  // namespace schur
