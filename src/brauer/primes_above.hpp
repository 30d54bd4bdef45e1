// The primes of an abelian field above a rational prime p, and which of them is the standard one.
#pragma once

#include <optional>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "field/abelian_field.hpp"
#include "field/cyclotomic.hpp"

namespace schur {

struct RationalPrime {
  BigInt p;
  BigInt primitive_root;  // The least one. It is read only if gcd(conductor, p - 1) > 2.
};

// The primes are those of the decomposition field Z, in which p splits completely, so each is an
// idempotent modulo p. The standard prime divides zeta_(p-1) minus the primitive root. Of those
// that do, it gives the least sequence of residues to the periods Tr(zeta_m^j), for j = 1, 2, ...,
// where m is the conductor of Z.
class PrimesAbove {
 public:
  PrimesAbove(const AbelianField& field, RationalPrime prime);

  const BigInt& p() const { return prime_.p; }

  // The t of the primes sigma_t(P), for P the standard prime.
  const Integers& labels() const { return labels_; }

  // The automorphisms of the field that fix each prime.
  const Integers& local_galois_group() const { return local_galois_group_; }

  // The idempotent of P modulo a power of p, at the level of the field's conductor.
  Cyclotomic idempotent(const BigInt& modulus) const;

  // A cyclotomic integer of the field that is 1 modulo P, and 0 modulo the other primes.
  Cyclotomic separating_element() const;

 private:
  Cyclotomic period(Int j) const;
  bool is_primitive(const Cyclotomic& idempotent) const;
  Cyclotomic any_primitive_idempotent() const;
  Cyclotomic root_idempotent() const;
  Cyclotomic standard_idempotent() const;

  RationalPrime prime_;
  Int conductor_;
  Integers labels_;
  Integers local_galois_group_;
  AbelianField decomposition_field_;
  mutable std::optional<Cyclotomic> standard_;
};

// The integer c, if there is one, with x e = c e modulo a power of p, for an idempotent e.
std::optional<BigInt> scalar_on(const Cyclotomic& idempotent, const Cyclotomic& x,
                                const BigInt& modulus);

}  // namespace schur
