#include "idempotent/central_idempotents.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
#include "arith/primes.hpp"
#include "field/finite_cyclotomic_field.hpp"
#include "idempotent/group_algebra.hpp"

namespace schur {
namespace {

// Writes a number of Q(zeta_level) that lies in Q(zeta_(level/p)) in the powers of the latter root.
// That is a linear projection. It drops the other powers if p^2 divides the level; if not, it takes
// zeta_p to -1, and its powers other than 1 to 0.
RootSum lowered(const RootSum& sum, Int level, Int p) {
  const Int rest = level / p;
  RootSum result;
  for (const auto [exponent, count] : sum) {
    if (exponent % p == 0) {
      result.push_back({exponent / p, count});
    } else if (rest % p != 0 && (exponent - rest) % p == 0) {
      result.push_back({mod(exponent - rest, level) / p, -count});
    }
  }
  return result;
}

RootSum at_conductor(RootSum sum, Int level, Int conductor) {
  for (const Int p : prime_divisors(level / conductor)) {
    for (; level / conductor % p == 0; level /= p) sum = lowered(sum, level, p);
  }
  return sum;
}

}  // namespace

BigIntegers FiniteCoefficients::element(const Integers& coefficients) {
  const Int n = std::ssize(coefficients);
  std::vector<BigIntegers>& images = projections_[n];
  if (images.empty()) images = RootField(*field_, n, FieldPolynomial(*field_)).projections();
  BigIntegers sum(field_->degree());
  for (Int j = 0; j < n; ++j) {
    if (coefficients[j] == 0) continue;
    for (Index k = 0; k < sum.size(); ++k) sum[k].add_product(images[j][k], coefficients[j]);
  }
  for (BigInt& entry : sum) entry = big_mod(entry, field_->prime());
  return sum;
}

std::vector<Index> power_orbits(const Classes& classes, const UnitSubgroup& units) {
  std::vector<std::vector<Index>> maps;
  for (const Int unit : units.generators()) maps.push_back(classes.power_map(unit));
  std::vector<Index> firsts(classes.count(), classes.count());
  std::vector<Index> orbit;
  for (Index first = 0; first < classes.count(); ++first) {
    orbit.assign(1, first);
    while (!orbit.empty()) {
      const Index c = orbit.back();
      orbit.pop_back();
      if (firsts[c] != classes.count()) continue;
      firsts[c] = first;
      for (const std::vector<Index>& map : maps) orbit.push_back(map[c]);
    }
  }
  return firsts;
}

Index count_power_orbits(const Classes& classes, const UnitSubgroup& units) {
  const std::vector<Index> firsts = power_orbits(classes, units);
  Index count = 0;
  for (Index c = 0; c < firsts.size(); ++c) count += firsts[c] == c ? 1 : 0;
  return count;
}

// The coefficient at g is the trace of chi(g^-1) from F(chi) to F. It is found for one class in
// each orbit of the Galois group, and power maps give the idempotents of the other conjugates of
// chi.
CentralIdempotents central_idempotents(const Classes& classes, const ExactCharacter& character,
                                       CoefficientField& field) {
  const Int conductor = character.field.conductor();
  const UnitSubgroup& fixing = character.field.stabiliser();
  const UnitSubgroup keeping = fixing.with(field.galois_group(conductor).generators());
  const Integers embeddings = keeping.transversal(fixing);
  const std::vector<Index> firsts = power_orbits(classes, keeping.preimage(classes.exponent()));

  ValuePool pool;
  std::vector<Index> positions(classes.count());
  Integers trace(conductor);
  for (Index c = 0; c < classes.count(); ++c) {
    if (firsts[c] != c) {
      positions[c] = positions[firsts[c]];
      continue;
    }
    poll_interrupt();
    std::ranges::fill(trace, 0);
    for (const auto [exponent, count] :
         at_conductor(character.values[c], character.level, conductor)) {
      for (const Int s : embeddings) trace[mod(-s * exponent, conductor)] += count;
    }
    positions[c] = pool.position(field.element(trace));
  }

  CentralIdempotents idempotents{pool.release(), {}};
  for (const Int t : UnitSubgroup::all(conductor).transversal(keeping)) {
    poll_interrupt();
    std::vector<Index>& row = idempotents.rows.emplace_back(
        classes.power_map(lift_unit(t, conductor, classes.exponent())));
    for (Index& entry : row) entry = positions[entry];
  }
  return idempotents;
}

}  // namespace schur
