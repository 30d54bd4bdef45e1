// The primes of an abelian field above a rational prime p. One of them, the standard prime P, is
// fixed by a convention, so that Hasse invariants can be listed in a definite order.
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
  BigInt primitive_root;  // The least one. It is needed only if gcd(conductor, p - 1) > 2.
};

// The primes correspond to those of the decomposition field D, in which p splits completely, and so
// to the primitive idempotents of the integers of D modulo p.
//
// P lies below a prime modulo which zeta_(p-1) is the least primitive root. Of the primes that do,
// it is the one modulo which the periods Tr(zeta_m^j), for j = 1, 2, ..., give the
// lexicographically least sequence in [0, p). Here m is the conductor of D, and the trace goes down
// to D.
class PrimesAbove {
 public:
  PrimesAbove(const AbelianField& field, RationalPrime prime);

  const BigInt& p() const { return prime_.p; }

  // The label of each prime: the least t > 0 for which zeta -> zeta^t takes P to it. They rise.
  const Integers& labels() const { return labels_; }

  // The decomposition group: one unit for each automorphism of the field that fixes P.
  const Integers& local_galois_group() const { return local_galois_group_; }

  // The idempotent of P modulo a power of p, in the powers of zeta_N for the field's conductor N.
  Cyclotomic idempotent(const BigInt& modulus) const;

  // A cyclotomic integer of the field that is 1 modulo P, and 0 modulo the other primes.
  Cyclotomic separating_element() const;

 private:
  Cyclotomic period(Int j) const;
  bool is_primitive(const Cyclotomic& idempotent) const;
  Cyclotomic any_primitive_idempotent() const;
  Cyclotomic idempotent_of_primitive_root() const;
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
