#include "splitting/irreducibility.hpp"

#include "algebra/centre.hpp"
#include "arith/limits.hpp"
#include "module/cyclic_maps.hpp"
#include "module/homomorphisms.hpp"
#include "module/meataxe.hpp"
#include "splitting/cuts.hpp"
#include "splitting/larger_field.hpp"
#include "splitting/parts.hpp"

namespace schur {

// The algebra of the generators lies in the commutant of the division algebra, and the module is
// irreducible if it is all of that. Its simple quotients modulo a prime bound it from below. If
// that bound keeps falling short, the socle modulo the primes is that of a proper submodule.
bool has_no_submodule(const Module& module, Index endomorphisms) {
  const Index size = module.dimension();
  if (size == 1) return true;
  const auto socle = [&](const ScalarImage& image) {
    const Operators reduced = module.at(image);
    const std::vector<CompositionFactor> factors = composition_factors(reduced);
    Index bound = 0;
    for (const CompositionFactor& factor : factors)
      bound += factor.dimension() * factor.dimension() / factor.endomorphisms;
    ModularMatrices rows{ModularMatrix(0, size, image.prime())};
    for (Index i = 0; i < factors.size() && bound * endomorphisms < size * size; ++i)
      rows.push_back(reshaped(all_homomorphisms(factors[i].generators, reduced), size));
    return stacked(rows);
  };
  const auto is_proper = [&](const Matrix& rows) {
    return rows.rows() < size && submodule_in_basis(module, rows.numerators());
  };
  return lifted_subspace(module.scalars(), socle, is_proper, size).rows() == 0;
}

bool is_irreducible(const Module& module, const AbelianField& field, const SplittingTask& task) {
  if (diagonal_parts(module).points.size() > 1) return false;
  const CommutantSearch search(module);
  if (search.dimension() == 1)
    return task.is_finite || search.has_orbitals() || has_no_submodule(module, 1);
  const Subspace zero(module.dimension(), module.scalars().some_image().prime());
  if (search.is_large() && Cuts(module).next(zero)) return false;
  std::optional<Endomorphisms> found;
  try {
    found = search.result();
  } catch (const NotSemisimple&) {
    return false;
  }
  const Order& order = found->order;
  if (primitive_idempotents(centre_of(order).order).rows() > 1) return false;
  SimpleAlgebra algebra(placed(order), Matrix(order.one), Matrix(order.one), {});
  const std::optional<CyclotomicCopy> copy = algebra.centre_in_cyclotomics(limits::value_conductor);
  if (!copy) {
    try {
      const std::vector<Constituent> all = constituents(diagonal_parts(module), field, task);
      return all.size() == 1 && all.front().embeddings.size() == 1;
    } catch (const NotSemisimple&) {
      return false;
    }
  }
  const LocalData data = local_data(algebra, copy->field);
  return copy->field.intersection(field) == module.field()->abelian() &&
         data.over(field).index() == algebra.degree() &&
         (task.is_finite || search.has_orbitals() ||
          has_no_submodule(module, order.dimension() / module.scalars().degree()));
}

}  // namespace schur
