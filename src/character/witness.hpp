// The Brauer-Witt theorem, one prime q at a time.
#pragma once

#include <map>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "arith/prime_field.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "character/galois_action.hpp"
#include "character/subgroup_source.hpp"

namespace schur {

// An irreducible character xi of a subgroup <x>Q, for which the multiplicity of xi in chi and the
// degree [Q(chi, xi) : Q(chi)] are prime to q.
struct Witness {
  Int cyclic_order;  // Of x.
  BigInt subgroup_order;
  Int degree;
  Int multiplicity;
  Int field_degree;
  CyclotomicAlgebra algebra;  // Over Q(chi), with the q-part of the Brauer class of chi.
};

struct WitnessQuery {
  Int degree;
  AbelianField field;

  // The character itself. In a group with a root, also a conjugate for each other residue of the
  // unit modulo the root's order: those stand for the conjugates of the subgroups.
  std::vector<Conjugate> conjugates;

  Integers open_primes;  // Each q must have zeta_q in the field.
  std::map<Int, Witness> witnesses;
  bool is_wanted = true;  // Or else it only shares the subgroups that others need.
};

// The primes that can divide the Schur index of an irreducible character.
Integers possible_index_primes(Int degree, const AbelianField& field, const BigInt& group_order);

// Moves each open prime of a wanted query to the witnesses. The prime of the field must exceed the
// multiplicities.
void find_witnesses(SubgroupSource& source, const PrimeField& field,
                    std::vector<WitnessQuery>& queries);

// The same as far as cyclic subgroups go, which cost nothing in a group without a root.
void find_cyclic_witnesses(const ClassTable& classes, const PrimeField& field,
                           std::vector<WitnessQuery>& queries);

}  // namespace schur
