#include "brauer/operations.hpp"

#include "arith/modular.hpp"
#include "brauer/symbol_group.hpp"

namespace schur {
namespace {

// Restricts or inflates the factor set along b -> b^exponent, from Gal(F(zeta_n)/F) to the
// algebra's own Galois group. n is a multiple of the algebra's.
Presentation pull_back(const Presentation& source, const AbelianField& centre, Int n,
                       Int exponent) {
  const SymbolGroup group(source);
  const std::vector<CyclicFactor> basis = centre.galois_group_of_adjoining(n).basis();
  std::vector<Symbol> symbols;
  symbols.reserve(basis.size());
  for (const CyclicFactor& factor : basis) {
    symbols.push_back(group.acting_as(pow_mod(factor.generator, exponent, source.n)));
  }
  return read_presentation(n, basis, group, symbols, [&](const Symbol& root) {
    return SymbolGroup::root_exponent(root) * (n / source.n);
  });
}

}  // namespace

CyclotomicAlgebra extend_scalars(const CyclotomicAlgebra& algebra, const AbelianField& larger) {
  if (larger == algebra.centre) return algebra;
  return {larger, pull_back(algebra.presentation, larger, algebra.presentation.n, 1)};
}

CyclotomicAlgebra inflate(const CyclotomicAlgebra& algebra, Int multiple) {
  const Int n = common_conductor(algebra.presentation.n, multiple);
  return {algebra.centre, pull_back(algebra.presentation, algebra.centre, n, 1)};
}

// Adjoin zeta_n to the subfield and to the centre. The two Galois groups have the same Sylow
// q-subgroup, and its complement fixes the roots of unity of q-power order. So the q-part of the
// factor set inflates along the projection to that subgroup.
CyclotomicAlgebra primary_part_over(const CyclotomicAlgebra& algebra, const AbelianField& subfield,
                                    Int q) {
  const Int n = algebra.presentation.n;
  const Int to_sylow = p_part_projector(UnitGroup::modulo(n)->exponent(), q);
  return {subfield,
          pull_back(algebra.presentation, subfield, n, to_sylow).power(p_part_projector(n, q))};
}

CyclotomicAlgebra tensor_product(const AbelianField& centre,
                                 const std::vector<CyclotomicAlgebra>& factors) {
  if (factors.size() == 1) return factors.front();
  Int n = 1;
  for (const CyclotomicAlgebra& factor : factors) n = common_conductor(n, factor.presentation.n);
  Presentation product = pull_back({}, centre, n, 1);
  for (const CyclotomicAlgebra& factor : factors) {
    const Presentation inflated = inflate(factor, n).presentation;
    for (Index i = 0; i < product.rank(); ++i) {
      Int& power = product.generators[i].power;
      power = mod(power + inflated.generators[i].power, n);
    }
    for (Index i = 0; i < product.commutators.size(); ++i) {
      product.commutators[i] = mod(product.commutators[i] + inflated.commutators[i], n);
    }
  }
  return {centre, product};
}

}  // namespace schur
