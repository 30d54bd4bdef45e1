// Classes in the Schur subgroup of the Brauer group of an abelian field.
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

  // By a divisor prime to the order.
  Invariant operator/(Int divisor) const;

  Invariant primary_part(Int q) const;

  auto operator<=>(const Invariant& other) const = default;

 private:
  Int numerator_ = 0;
  Int denominator_ = 1;
};

// The local indices above 1, by rational prime.
using LocalIndices = std::map<Int, Int>;

// By Benard and Schacher, the invariant at the standard prime P above p gives those at the others:
// t inv(sigma_t P) = inv(P).
class BrauerClass {
 public:
  explicit BrauerClass(AbelianField centre) : centre_(std::move(centre)) {}

  const AbelianField& centre() const { return centre_; }

  // Those that are not zero, at the standard primes.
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
