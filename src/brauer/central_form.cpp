#include "brauer/central_form.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "arith/errors.hpp"
#include "arith/modular.hpp"
#include "brauer/operations.hpp"
#include "brauer/rescaling.hpp"

namespace schur {
namespace {

// Each member of the basis is 1 or -1 modulo `roots`. Changes it so that only the first can be -1.
void isolate_inversion(std::vector<CyclicFactor>& basis, Int roots, Int n) {
  const auto inverts = [&](const CyclicFactor& u) { return mod(u.generator - 1, roots) != 0; };
  const auto smallest = std::find_if(basis.rbegin(), basis.rend(), inverts);
  if (smallest == basis.rend()) return;
  std::iter_swap(smallest, basis.begin());
  for (Index i = 1; i < basis.size(); ++i) {
    if (inverts(basis[i])) basis[i].generator = mul_mod(basis[i].generator, basis[0].generator, n);
  }
}

// Splits off the part of the Galois group that moves the factor set, if it can.
//
// A cyclic group that acts faithfully on the roots of unity W of q-power order, and not through -1,
// has no cohomology in them. If it is a direct factor whose complement acts on W by signs, then it
// splits off, and leaves a factor set that it fixes. There is such a factor once W is large.
std::optional<Presentation> split_off_action(const Presentation& presentation, Int q) {
  const Int n = presentation.n;
  const Int roots = p_part(n, q);
  const UnitSubgroup galois_group = presentation.galois_group();
  const UnitSubgroup sylow = galois_group.sylow(q);
  UnitSubgroup action = sylow.image(roots);
  UnitSubgroup signs(roots, {});
  if (roots % 4 == 0 && action.contains(-1)) {
    action = action.intersection(UnitSubgroup::congruent_to_one(roots, 4));
    signs = signs.with({-1});
  }

  std::vector<CyclicFactor> removed;
  for (const auto [generator, order] : action.basis()) {
    const Int pure = chinese_remainder(generator, roots, 1, n / roots);
    const Int lift = sylow.contains(pure) ? pure : sylow.lift(generator, roots).value_or(0);
    if (multiplicative_order(lift, n) != order) return std::nullopt;
    removed.push_back({lift, order});
  }
  for (const Int other : prime_divisors(galois_group.order())) {
    if (other == q) continue;
    for (const CyclicFactor& factor : galois_group.sylow(other).basis()) removed.push_back(factor);
  }
  std::vector<CyclicFactor> kept = sylow.intersection(signs.preimage(n)).basis();
  isolate_inversion(kept, roots, n);

  std::optional<Presentation> result = split_off(presentation, removed, kept, n);
  ensure(result.has_value(), "a subgroup without cohomology splits off");
  for (const auto [generator, order] : removed) {
    result->commutators.resize(result->commutators.size() + result->rank());
    result->generators.push_back({order, generator, 0});
  }
  return result->power(p_part_projector(n, q));
}

}  // namespace

CyclotomicAlgebra central_form(const CyclotomicAlgebra& algebra, Int q) {
  const AbelianField& centre = algebra.centre;
  require(is_prime(q) && centre.contains_root_of_unity(q), "the centre must contain E(q)");
  CyclotomicAlgebra part = simplify(primary_part_over(algebra, centre, q));
  // Over a smaller root of unity, the factor set may have gained a part of order prime to q.
  part.presentation = part.presentation.power(p_part_projector(part.presentation.n, q));
  for (Int n = part.presentation.n;; n *= q) {
    if (auto presentation = split_off_action(inflate(part, n).presentation, q)) {
      return {centre, std::move(*presentation)};
    }
  }
}

}  // namespace schur
