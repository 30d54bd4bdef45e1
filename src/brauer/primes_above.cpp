#include "brauer/primes_above.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "arith/errors.hpp"
#include "field/reciprocity.hpp"

namespace schur {
namespace {

// The sum of the conjugates of x under the group. Powers of zeta in one orbit get one coefficient.
Cyclotomic trace(const Cyclotomic& x, const UnitSubgroup& group) {
  const Integers generators = group.generators();
  BigIntegers coefficients(x.level());
  std::vector<bool> seen(x.level());
  for (Int start = 0; start < x.level(); ++start) {
    if (seen[start]) continue;
    seen[start] = true;
    Integers orbit{start};
    BigInt sum;
    for (Index i = 0; i < orbit.size(); ++i) {
      sum += x.coefficients()[orbit[i]];
      for (const Int s : generators) {
        const Int image = mul_mod(orbit[i], s, x.level());
        if (!seen[image]) orbit.push_back(image);
        seen[image] = true;
      }
    }
    sum *= group.order() / std::ssize(orbit);
    for (const Int j : orbit) coefficients[j] = sum;
  }
  return Cyclotomic(std::move(coefficients));
}

}  // namespace

std::optional<BigInt> scalar_on(const Cyclotomic& idempotent, const Cyclotomic& x,
                                const BigInt& modulus) {
  const Cyclotomic product = x.times(idempotent, modulus);
  for (Int j = 0; j < x.level(); ++j) {
    const BigInt& coefficient = idempotent.coefficients()[j];
    if (gcd(coefficient, modulus) != 1) continue;
    const BigInt scalar =
        product.coefficients()[j] * big_pow_mod(coefficient, -1, modulus) % modulus;
    if ((idempotent * scalar).modulo(modulus) != product) break;
    return scalar;
  }
  return std::nullopt;
}

PrimesAbove::PrimesAbove(const AbelianField& field, RationalPrime prime)
    : prime_(std::move(prime)),
      conductor_(field.conductor()),
      labels_(prime_labels(field, small_stand_in(p(), conductor_))),
      decomposition_field_(prime_stabiliser(field, small_stand_in(p(), conductor_))) {
  local_galois_group_ = decomposition_field_.stabiliser(conductor_).transversal(field.stabiliser());
}

Cyclotomic PrimesAbove::period(Int j) const {
  const Int m = decomposition_field_.conductor();
  const Integers units = decomposition_field_.stabiliser().elements();
  const Integers exponents = period_exponents(j, units, m);
  const Cyclotomic trace =
      Cyclotomic::sum_of_roots(exponents, m) * (units.size() / exponents.size());
  return trace.at_level(conductor_).modulo(p());
}

bool PrimesAbove::is_primitive(const Cyclotomic& idempotent) const {
  return std::all_of(labels_.begin() + 1, labels_.end(), [&](Int t) {
    return idempotent.conjugate(t).times(idempotent, p()).is_zero();
  });
}

// As in the factoring method of Cantor and Zassenhaus: split an idempotent into the primes modulo
// which a period plus a constant is a square, and the rest. The periods span the integers of the
// decomposition field modulo p, so they separate the primes.
Cyclotomic PrimesAbove::any_primitive_idempotent() const {
  const Cyclotomic one = Cyclotomic::integer(1, conductor_);
  const auto where_square = [&](const Cyclotomic& x) {
    if (p() == 2) return x;
    const Cyclotomic sign = x.power((p() - 1) / 2, p());
    return ((sign.times(sign, p()) + sign) * ((p() + 1) / 2)).modulo(p());
  };
  Cyclotomic idempotent = one;
  for (Int j = 1; !is_primitive(idempotent); ++j) {
    ensure(j <= decomposition_field_.conductor(), "the periods separate the primes");
    for (Cyclotomic x = period(j); !scalar_on(idempotent, x, p()); x = (x + one).modulo(p())) {
      Cyclotomic part = idempotent.times(where_square(x), p());
      if (!part.is_zero()) idempotent = std::move(part);
    }
  }
  return idempotent;
}

// The sum of the idempotents of the primes modulo which zeta_(p-1) is the least primitive root.
Cyclotomic PrimesAbove::idempotent_of_primitive_root() const {
  const Int d = std::gcd(conductor_, residue(p() - 1, conductor_));
  if (d <= 2) return Cyclotomic::integer(1, conductor_);
  require(big_mod(prime_.primitive_root, p()) != 0, "a primitive root modulo ", p(), " is needed");
  const BigInt inverse_root = big_pow_mod(prime_.primitive_root, (1 - p()) / d, p());
  BigIntegers coefficients{big_pow_mod(d, -1, p())};
  while (std::ssize(coefficients) < d)
    coefficients.emplace_back(coefficients.back() * inverse_root % p());
  return Cyclotomic(std::move(coefficients)).at_level(conductor_).modulo(p());
}

Cyclotomic PrimesAbove::standard_idempotent() const {
  Cyclotomic any = any_primitive_idempotent();
  if (labels_.size() == 1) return any;
  const Cyclotomic allowed = idempotent_of_primitive_root();
  std::vector<Cyclotomic> candidates;
  for (const Int t : labels_) {
    Cyclotomic conjugate = any.conjugate(t).modulo(p());
    if (!conjugate.times(allowed, p()).is_zero()) candidates.push_back(std::move(conjugate));
  }
  require(!candidates.empty(), "a primitive root modulo ", p(), " is needed");
  for (Int j = 1; candidates.size() > 1; ++j) {
    const Cyclotomic x = period(j);
    std::map<std::optional<BigInt>, std::vector<Cyclotomic>> by_residue;
    for (Cyclotomic& candidate : candidates) {
      by_residue[scalar_on(candidate, x, p())].push_back(std::move(candidate));
    }
    candidates = std::move(by_residue.begin()->second);
  }
  return candidates.front();
}

// Newton's step e -> 3e^2 - 2e^3 doubles the precision of an idempotent.
Cyclotomic PrimesAbove::idempotent(const BigInt& modulus) const {
  if (!standard_) standard_ = standard_idempotent();
  Cyclotomic lift = *standard_;
  for (BigInt precision = p(); precision < modulus; precision *= precision) {
    const Cyclotomic square = lift.times(lift, modulus);
    lift = (square * 3 - square.times(lift, modulus) * 2).modulo(modulus);
  }
  return lift;
}

// The idempotent lies in the decomposition field only modulo a power of p. Its trace to that field
// lies there exactly, and is congruent to a multiple of it. A higher precision allows the division
// by that multiple.
Cyclotomic PrimesAbove::separating_element() const {
  const UnitSubgroup fixing = decomposition_field_.stabiliser(conductor_);
  BigInt unit = fixing.order();
  const BigInt spare = big_power(p(), remove_factor(unit, p()));
  BigIntegers coefficients = trace(idempotent(spare * p()), fixing).normal_form().coefficients();
  for (BigInt& coefficient : coefficients) coefficient /= spare;
  return Cyclotomic(std::move(coefficients)) * big_pow_mod(unit, -1, p());
}

}  // namespace schur
