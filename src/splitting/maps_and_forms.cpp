#include "splitting/maps_and_forms.hpp"

#include <algorithm>

#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "linear/solving.hpp"
#include "module/homomorphisms.hpp"
#include "module/invariant_forms.hpp"
#include "module/multiples.hpp"
#include "splitting/orbitals.hpp"

namespace schur {

Matrices intertwiners(const Module& source, const Module& target) {
  const std::optional<Orbitals> orbitals = Orbitals::between(source, target);
  if (!orbitals) return all_homomorphisms(source, target);
  const Index width = source.scalars().degree();
  const Index length = target.dimension() * width;
  require(orbitals->count() * source.dimension() * length <= limits::entries, "the ",
          orbitals->count(), " intertwiners are past the limit of ", limits::entries, " entries");
  Matrices maps;
  for (Index k = 0; k < orbitals->count(); ++k) {
    poll_interrupt();
    IntegerMatrix coefficients(orbitals->count(), width);
    coefficients.set(k, 0, 1);
    IntegerMatrix map(source.dimension(), length);
    for (Index x = 0; x < map.rows(); ++x)
      set_window(map, x, 0, reshaped(orbitals->row(x, coefficients), length));
    maps.emplace_back(std::move(map));
  }
  return maps;
}

// Terms are added to a map as long as they enlarge its image, first from the basis and then at
// random. A prime at which that stalls is given up.
Matrices disjoint_embeddings(const Module& source, const Module& target, Index count) {
  const Matrices basis = intertwiners(source, target);
  Matrices chosen;
  const auto choose = [&](const ScalarImage& image) -> std::optional<ModularMatrix> {
    Chance chance;
    chosen.clear();
    Subspace sum(target.dimension() * image.width(), image.prime());
    Index misses = 0;
    for (Index tries = 0; chosen.size() < count;) {
      Matrix map(source.dimension(), target.dimension() * target.scalars().degree());
      const Subspace earlier = sum;
      for (; sum.dimension() < earlier.dimension() + source.dimension() * image.width(); ++tries) {
        if (basis.empty() || ++misses > basis.size() + 1024) return std::nullopt;
        Matrix next = map + basis[tries % basis.size()];
        for (Index i = 0; misses > basis.size() && i < basis.size(); ++i)
          next = next + scaled(basis[i], static_cast<Int>(chance() % 3) - 1);
        Subspace larger = earlier;
        larger.add(image.multiples(image.vectors(next)));
        if (larger.dimension() > sum.dimension())
          std::tie(map, sum, misses) = std::tuple(std::move(next), std::move(larger), 0);
      }
      chosen.push_back(std::move(map));
    }
    return sum.basis();
  };
  require(common_scalars(source, target).anywhere(choose).has_value(),
          "the target has no room for so many copies");
  return chosen;
}

// The forms of the constituents are pulled back along maps onto them.
std::optional<Matrix> invariant_form(const Module& module, const SplittingTask& task) {
  const SharedField& field = module.field();
  const Matrix identity = basis_over_scalars(*field, module.dimension() * field->degree());
  if (std::ranges::all_of(module.generators(), [&](const LinearMap& g) {
        return g.action(field)(adjoint(*field, g.dense())) == identity;
      }))
    return identity;
  Matrix form = scaled(identity, 0);
  for (const Factor& factor : irreducible_factors(module.transposed(), task)) {
    const Module simple = factor.module.transposed();
    const std::optional<Matrix> own = positive_form(simple, factor.endomorphisms);
    if (!own) return std::nullopt;
    for (const Matrix& embedding : factor.embeddings) {
      const Matrix onto = transposed_over(*field, embedding);
      form = form + product_over(field, product_over(field, onto, *own), adjoint(*field, onto));
    }
  }
  return Matrix(primitive_part(form));
}

}  // namespace schur
