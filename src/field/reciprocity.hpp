// Cyclotomic reciprocity: how a rational prime p ramifies and splits in an abelian field, read off
// the units modulo its conductor (Washington, Introduction to Cyclotomic Fields, chapters 2 and 3).
#pragma once

#include <limits>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "arith/unit_subgroup.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// Stands for the real place of Q, and sorts after every finite prime.
inline constexpr Int infinite_prime = std::numeric_limits<Int>::max();

// A machine integer to pass in place of a prime p of any size, for fields whose conductor divides
// the modulus. It is p itself, or congruent to p and above the modulus. It need not be prime.
Int small_stand_in(const BigInt& p, Int modulus);

// The inertia and decomposition groups of p in Gal(Q(zeta_N)/Q). With the modulus N = p^a m and m
// prime to p, they consist of the units that are 1, or a power of p, modulo m.
UnitSubgroup inertia_group(Int modulus, Int p);
UnitSubgroup decomposition_group(Int modulus, Int p);

// A Frobenius element at p: the unit that is p modulo m, and 1 modulo p^a.
Int frobenius(Int modulus, Int p);

// The numbers e, f and g of a prime in a Galois extension.
struct Splitting {
  Int ramification_index;
  Int residue_degree;
  Int splitting_degree;

  Int local_degree() const { return ramification_index * residue_degree; }
  bool operator==(const Splitting& other) const = default;
};

// How a finite prime p splits in the field, or a prime above p in the extension field/subfield.
Splitting splitting(const AbelianField& field, Int p);
Splitting splitting(const AbelianField& field, const AbelianField& subfield, Int p);

// The degree of the completion at p, finite or not, over that of a subfield.
Int local_degree(const AbelianField& field, const AbelianField& subfield, Int p);

// The largest subextension of F(zeta_n)/F in which the primes above p split completely.
AbelianField split_subextension(const AbelianField& field, Int n, Int p);

// The units, modulo the conductor, that fix each prime of the field above p.
UnitSubgroup prime_stabiliser(const AbelianField& field, Int p);

// For each prime of the field above p, the least t > 0 for which sigma_t sends a given one to it.
Integers prime_labels(const AbelianField& field, Int p);

}  // namespace schur
