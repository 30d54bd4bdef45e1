#include "field/reciprocity.hpp"

#include <set>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/modular.hpp"

namespace schur {

Int small_stand_in(const BigInt& p, Int modulus) {
  require(is_proved_prime(p), p, " is not a prime");
  return p <= modulus ? p.to_int() : residue(p, modulus) + 2 * modulus;
}

UnitSubgroup inertia_group(Int modulus, Int p) {
  return UnitSubgroup::congruent_to_one(modulus, modulus / p_part(modulus, p));
}

Int frobenius(Int modulus, Int p) {
  const Int power = p_part(modulus, p);
  return chinese_remainder(1, power, p, modulus / power);
}

UnitSubgroup decomposition_group(Int modulus, Int p) {
  if (p == infinite_prime) return {modulus, {-1}};
  return inertia_group(modulus, p).with({frobenius(modulus, p)});
}

Splitting splitting(const AbelianField& field, Int p) {
  const Int conductor = field.conductor();
  const UnitSubgroup unramified = field.stabiliser().image(conductor / p_part(conductor, p));
  const Int residue_degree = unramified.order_modulo(p);
  return {field.degree() / unramified.index(), residue_degree, unramified.index() / residue_degree};
}

Splitting splitting(const AbelianField& field, const AbelianField& subfield, Int p) {
  const Splitting upper = splitting(field, p);
  const Splitting lower = splitting(subfield, p);
  return {upper.ramification_index / lower.ramification_index,
          upper.residue_degree / lower.residue_degree,
          upper.splitting_degree / lower.splitting_degree};
}

Int local_degree(const AbelianField& field, const AbelianField& subfield, Int p) {
  if (p == infinite_prime) return subfield.is_real() && !field.is_real() ? 2 : 1;
  return splitting(field, subfield, p).local_degree();
}

AbelianField split_subextension(const AbelianField& field, Int n, Int p) {
  const Int modulus = common_conductor(field.conductor(), n);
  const UnitSubgroup local =
      field.stabiliser(modulus).intersection(decomposition_group(modulus, p));
  return field.fixed_extension(local.image(n));
}

UnitSubgroup prime_stabiliser(const AbelianField& field, Int p) {
  return decomposition_group(field.conductor(), p).with(field.stabiliser().generators());
}

Integers prime_labels(const AbelianField& field, Int p) {
  const Int conductor = field.conductor();
  const UnitSubgroup fixing_prime = prime_stabiliser(field, p);
  require(fixing_prime.index() <= limits::listed_units, "a list of ", fixing_prime.index(),
          " primes is past the limit of ", limits::listed_units);
  std::set<Int> seen;
  Integers labels;
  for (Int t = 1; std::ssize(labels) < fixing_prime.index(); ++t) {
    poll_interrupt();
    if (coprime(t, conductor) && seen.insert(fixing_prime.coset_representative(t)).second) {
      labels.push_back(t);
    }
  }
  return labels;
}

}  // namespace schur
