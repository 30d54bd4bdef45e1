#include "brauer/janusz.hpp"

#include "arith/errors.hpp"
#include "arith/modular.hpp"
#include "field/reciprocity.hpp"

namespace schur {
namespace {

// Janusz's Lemma 3.1: a root of unity of order prime to p is a local norm exactly when it is an
// e-th power among the p^f - 1 such roots in the completion of the centre. Here e is the tame
// ramification index of the extension, and f the residue degree of the centre.
Int index_at_odd_prime(const AbelianField& centre, Int n, Int root_order, Int p) {
  const Int tame_order = root_order / p_part(root_order, p);
  const AbelianField extension = centre.compositum(AbelianField::cyclotomic(n));
  const Int e = std::gcd(splitting(extension, centre, p).ramification_index, p - 1);
  const Int f = splitting(centre, p).residue_degree;
  const Int cofactor = mod(pow_mod(p, f, e * tame_order) - 1, e * tame_order) / tame_order;
  return additive_order(cofactor, e);
}

}  // namespace

Int cyclic_local_index(const CyclotomicAlgebra& algebra, Int p) {
  const auto& [centre, presentation] = algebra;
  require(presentation.rank() <= 1, "a cyclic algebra has one generator, not ",
          presentation.rank());
  if (presentation.degree() == 1) return 1;
  const Int n = presentation.n;
  const Int root_order = additive_order(presentation.generators[0].power, n);
  if (p == infinite_prime) return centre.is_real() && root_order == 2 ? 2 : 1;
  if (n % p != 0) return 1;
  if (p != 2) return index_at_odd_prime(centre, n, root_order, p);
  // At 2, an algebra that is not split is Hamilton's, which a centre of even local degree splits.
  return n % 4 == 0 && root_order % 2 == 0 && splitting(centre, 2).local_degree() % 2 == 1 ? 2 : 1;
}

}  // namespace schur
