// The Brauer class of a cyclotomic algebra over an abelian field, held as its Hasse invariants,
// which determine it (Reiner, Maximal Orders, section 32). sigma_t is the automorphism that raises
// roots of unity to the power t.
#pragma once

#include <compare>
#include <map>

#include "arith/integer.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// An element of Q/Z, in lowest terms.
class Invariant {
 public:
  Invariant() = default;
  Invariant(Int numerator, Int denominator);

  Int numerator() const { return numerator_; }
  Int order() const { return denominator_; }
  bool is_zero() const { return numerator_ == 0; }

  Invariant operator+(const Invariant& other) const;
  Invariant operator*(Int multiple) const;

  // The divisor must be prime to the order.
  Invariant operator/(Int divisor) const;

  // The summand whose order is a power of the prime q.
  Invariant primary_part(Int q) const;

  auto operator<=>(const Invariant& other) const = default;

 private:
  Int numerator_ = 0;
  Int denominator_ = 1;
};

// For each rational prime, or infinite_prime, its local index if that is above 1.
using LocalIndices = std::map<Int, Int>;

// For each rational prime p, only the invariant at the standard prime P above p is stored (see
// primes_above.hpp). The others follow from t inv(sigma_t P) = inv(P) (Benard and Schacher, The
// Schur subgroup II, J. Algebra 22).
class BrauerClass {
 public:
  explicit BrauerClass(AbelianField centre) : centre_(std::move(centre)) {}

  const AbelianField& centre() const { return centre_; }

  // By rational prime p, the invariant at P if that is not zero.
  const std::map<Int, Invariant>& invariants() const { return invariants_; }

  Invariant invariant(Int p) const;
  void add(Int p, const Invariant& invariant);

  LocalIndices local_indices() const;
  Int index() const;

  // The invariant at sigma_t P, for t prime to the conductor of the centre.
  Invariant invariant_at_conjugate(Int p, Int t) const;

  // The image under sigma_t.
  BrauerClass conjugate(Int t) const;

  bool operator==(const BrauerClass& other) const = default;

 private:
  AbelianField centre_;
  std::map<Int, Invariant> invariants_;
};

}  // namespace schur
