// The Brauer class of an irreducible character chi, one prime q at a time. By the Brauer-Witt
// theorem (Yamada, The Schur Subgroup of the Brauer Group, chapter 3), its q-part is that of a
// character of a hyperelementary subgroup, which is called a witness.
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

// A character chi whose witnesses are sought, with its degree and Q(chi).
struct WitnessQuery {
  Int degree;
  AbelianField field;

  // chi itself, modulo a prime. In a group with a root of order n, also one Galois conjugate for
  // each other unit modulo n that acts. Testing those replaces testing conjugate subgroups.
  std::vector<Conjugate> conjugates;

  Integers open_primes;  // Each q must have zeta_q in the field.
  std::map<Int, Witness> witnesses;
  bool is_wanted = true;  // If not, it is tested only on subgroups that others need.
};

// The primes that can divide the Schur index of an irreducible character.
Integers possible_index_primes(Int degree, const AbelianField& field, const BigInt& group_order);

// Finds a witness for each open prime of each wanted query, and removes that prime. The
// characteristic of the field must exceed the multiplicities.
void find_witnesses(SubgroupSource& source, const PrimeField& field,
                    std::vector<WitnessQuery>& queries);

// The same as far as cyclic subgroups suffice, which the power maps alone give.
void find_cyclic_witnesses(const CentralCharacter& lambda, std::vector<WitnessQuery>& queries);

}  // namespace schur
