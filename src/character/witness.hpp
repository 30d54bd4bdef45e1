// The Brauer-Witt theorem, one prime q at a time.
#pragma once

#include <map>
#include <vector>

#include "algebra/cyclotomic_algebra.hpp"
#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "character/dixon.hpp"
#include "group/classes.hpp"

namespace schur {

// An irreducible character xi of a subgroup <x>Q, for which the multiplicity of xi in chi and the
// degree [Q(chi, xi) : Q(chi)] are prime to q.
struct Witness {
  Int cyclic_order;  // Of x.
  Int subgroup_order;
  Int degree;
  Int multiplicity;
  Int field_degree;
  CyclotomicAlgebra algebra;  // Over Q(chi), with the q-part of the Brauer class of chi.
};

struct WitnessQuery {
  ReducedCharacter character;
  Integers open_primes;  // Each q must have zeta_q in the field of the character.
  std::map<Int, Witness> witnesses;
};

// The primes that can divide the Schur index of an irreducible character.
Integers possible_index_primes(const ReducedCharacter& character, Int group_order);

// Moves each open prime to the witnesses. That succeeds for an irreducible character of the group,
// and may for the restriction of one from a larger group. The prime must exceed the degrees.
void find_witnesses(const Classes& classes, const PrimeField& field,
                    std::vector<WitnessQuery>& queries);

}  // namespace schur
