#include "brauer/localisation.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/modular.hpp"
#include "brauer/operations.hpp"
#include "brauer/rescaling.hpp"
#include "field/reciprocity.hpp"

namespace schur {

CyclotomicAlgebra localise(const CyclotomicAlgebra& algebra, Int p, Int q) {
  const Int n = algebra.presentation.n;
  const UnitSubgroup local = split_subextension(algebra.centre, n, p).galois_group_of_adjoining(n);
  CyclotomicAlgebra extended =
      extend_scalars(algebra, algebra.centre.fixed_extension(local.sylow(q)));
  extended.presentation = extended.presentation.power(p_part_projector(n, q));
  return extended;
}

// Janusz, Pacific J. Math. 56, Theorem 1. The automorphisms that fix zeta_4 and the roots of unity
// of odd order form a cyclic group. Its norm maps the roots of unity of 2-power order onto those
// that it fixes, so it gives a split tensor factor.
CyclotomicAlgebra norm_reduction(const CyclotomicAlgebra& algebra) {
  const Int n = algebra.presentation.n;
  const Int odd_part = n / p_part(n, 2);
  const UnitSubgroup galois_group = algebra.presentation.galois_group();
  const UnitSubgroup wild = UnitSubgroup::congruent_to_one(n, std::gcd(n, 4 * odd_part));
  Int even_part = p_part(n, 2);
  for (const Int unit : galois_group.intersection(wild).generators()) {
    even_part = std::gcd(even_part, unit - 1);
  }
  // The Frobenius element has 2-power order, so it has its full order modulo some one odd prime.
  Int odd_prime = 1;
  for (const Int r : prime_divisors(odd_part)) {
    if (galois_group.image(r).order() > galois_group.image(odd_prime).order()) odd_prime = r;
  }
  std::optional<CyclotomicAlgebra> reduced = deflate(algebra, even_part * odd_prime);
  ensure(reduced.has_value(), "the norm reduction applies to an algebra localised at 2");
  return std::move(*reduced);
}

}  // namespace schur
