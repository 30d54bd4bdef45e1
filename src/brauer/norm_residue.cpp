#include "brauer/norm_residue.hpp"

#include "arith/errors.hpp"
#include "field/reciprocity.hpp"

namespace schur {
namespace {

std::vector<Invariant> real_invariants(const Scalar& scalar, bool becomes_complex) {
  std::vector<Invariant> invariants;
  for (const bool negative : scalar.negative_at_real_primes()) {
    invariants.emplace_back(negative && becomes_complex ? 1 : 0, 2);
  }
  return invariants;
}

// The k for which the Hilbert symbol (x, y) over Q_p is (-1)^k (Serre, A Course in Arithmetic,
// III.1). For p = 2 the units must be known modulo 8.
Int hilbert_exponent(const PadicNumber& x, const PadicNumber& y, const BigInt& p) {
  if (p == 2) {
    const Int u = residue(x.unit, 8);
    const Int v = residue(y.unit, 8);
    return (u - 1) * (v - 1) / 4 + x.valuation * (v * v - 1) / 8 + y.valuation * (u * u - 1) / 8;
  }
  const auto non_residue = [&](const BigInt& unit) { return legendre_symbol(unit, p) < 0 ? 1 : 0; };
  return x.valuation * y.valuation * non_residue(-1) + x.valuation * non_residue(y.unit) +
         y.valuation * non_residue(x.unit);
}

}  // namespace

// The invariant is j/degree if the norm residue symbol of the scalar's local norm is sigma^j. That
// of p^k u acts on the roots of unity of order prime to p as the k-th power of Frobenius, and
// raises those of p-power order to the power 1/u.
std::vector<Invariant> cyclic_invariants(const CyclicExtension& extension, const Scalar& scalar,
                                         const Place& place) {
  if (!place) return real_invariants(scalar, !extension.field().is_real());
  const Int conductor = extension.field().conductor();
  const Int p = small_stand_in(place->p, conductor);
  const Int wild = p_part(conductor, p);
  const Int tame = conductor / wild;
  std::vector<Invariant> invariants;
  for (const auto& [k, unit] : local_norms(scalar, *place, valuation(wild, p) + 1)) {
    const Int unramified = pow_mod(k < 0 ? inverse_mod(p, tame) : p, std::abs(k), tame);
    const Int symbol =
        chinese_remainder(inverse_mod(residue(unit, wild), wild), wild, unramified, tame);
    invariants.emplace_back(extension.logarithm(symbol), extension.degree());
  }
  return invariants;
}

// As a is rational, (a, b) over a completion has the invariant of (a, norm of b) over Q_p.
std::vector<Invariant> quaternion_invariants(const BigInt& a, const Scalar& b, const Place& place) {
  require(a != 0, "the scalar is zero");
  if (!place) return real_invariants(b, a < 0);
  const std::vector<PadicNumber> norms = local_norms(b, *place, place->p == 2 ? 3 : 1);
  PadicNumber first{0, a};
  first.valuation = remove_factor(first.unit, place->p);
  std::vector<Invariant> invariants;
  invariants.reserve(norms.size());
  for (const PadicNumber& norm : norms) {
    invariants.emplace_back(hilbert_exponent(first, norm, place->p), 2);
  }
  return invariants;
}

}  // namespace schur
