// Cyclotomic reciprocity: how a rational prime behaves in abelian fields.
#pragma once

#include <limits>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "arith/unit_subgroup.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// Sorts after every finite prime.
inline constexpr Int infinite_prime = std::numeric_limits<Int>::max();

// A machine integer that splits, ramifies and acts as the prime p does, modulo the modulus.
Int small_stand_in(const BigInt& p, Int modulus);

// Those of p in Gal(Q(zeta_N)/Q). With N = p^a m, they are the units that are 1 modulo m, and those
// that are powers of p modulo m.
UnitSubgroup inertia_group(Int modulus, Int p);
UnitSubgroup decomposition_group(Int modulus, Int p);

// The unit that is p modulo m and 1 modulo p^a.
Int frobenius(Int modulus, Int p);

struct Splitting {
  Int ramification_index;
  Int residue_degree;
  Int splitting_degree;

  Int local_degree() const { return ramification_index * residue_degree; }
  bool operator==(const Splitting& other) const = default;
};

// Of a finite p, in a field over Q or over a subfield.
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
