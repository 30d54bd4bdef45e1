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

// Writes a number of Q(zeta_level) that lies in Q(zeta_(level/p)) in the powers of zeta_(level/p).
// That is a linear projection. It drops the other powers if p^2 divides the level; if not, it takes
// zeta_p to -1, and its powers other than 1 to 0.
ZetaSum lowered(const ZetaSum& sum, Int level, Int p) {
  const Int rest = level / p;
  ZetaSum result;
  for (const auto [exponent, count] : sum) {
    if (exponent % p == 0) {
      result.push_back({exponent / p, count});
    } else if (rest % p != 0 && (exponent - rest) % p == 0) {
      result.push_back({mod(exponent - rest, level) / p, -count});
    }
  }
  return result;
}

ZetaSum at_conductor(ZetaSum sum, Int level, Int conductor) {
  for (const Int p : prime_divisors(level / conductor)) {
    for (; level / conductor % p == 0; level /= p) sum = lowered(sum, level, p);
  }
  return sum;
}

}  // namespace

BigIntegers FiniteCoefficients::element(const Integers& coefficients) {
  const Int n = std::ssize(coefficients);
  std::vector<BigIntegers>& images = projections_[n];
  if (images.empty())
    images = FiniteCyclotomicField(*field_, n, FieldPolynomial(*field_)).projections();
  BigIntegers sum(field_->degree());
  for (Int j = 0; j < n; ++j) {
    if (coefficients[j] == 0) continue;
    for (Index k = 0; k < sum.size(); ++k) sum[k].add_product(images[j][k], coefficients[j]);
  }
  for (BigInt& entry : sum) entry = big_mod(entry, field_->prime());
  return sum;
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
  const UnitOrbits orbits = classes.power_orbits(keeping.preimage(classes.exponent()));

  ValuePool pool;
  std::vector<Index> positions(classes.count());
  Integers trace(conductor);
  for (Index c = 0; c < classes.count(); ++c) {
    if (orbits.leader(c) != c) {
      positions[c] = positions[orbits.leader(c)];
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
