#include "representation/chain_module.hpp"

#include <memory>
#include <utility>

#include "linear/solving.hpp"
#include "module/cyclic_maps.hpp"
#include "module/dense_orbit.hpp"
#include "module/homomorphisms.hpp"
#include "module/invariant_forms.hpp"
#include "module/multiples.hpp"

namespace schur {
namespace {

// Each matrix is passed through a function.
ChainModule mapped(const ChainModule& whole, SharedField field,
                   std::function<Matrix(const Matrix&)> change, Matrices generators = {}) {
  for (Index i = generators.size(); i < whole.generators.size(); ++i)
    generators.push_back(change(whole.generators[i]));
  return {std::move(field), std::move(generators),
          [matrix = whole.matrix, change = std::move(change)](const auto& word) {
            return change(matrix(word));
          }};
}

ChainModule on_submodule(const ChainModule& whole, ShortSubmodule part) {
  const auto basis = std::make_shared<const SubmoduleBasis>(std::move(part.basis));
  const auto change = [basis, scalars = whole.field](const Matrix& x) {
    return basis->matrix(LinearMap(x).action(scalars));
  };
  return mapped(whole, basis->field(), change, std::move(part.generators));
}

// If the endomorphisms are scalars, there is one invariant form whose first entry is 1. It only
// steers a reduction, and so needs no proof.
Matrix invariant_form(const Module& module) {
  const Index endomorphisms = homomorphisms_at_most(module, module);
  if (endomorphisms > 1) return positive_form(module, endomorphisms).value();
  Matrices adjoints;
  for (const LinearMap& g : module.generators())
    adjoints.push_back(adjoint(*module.field(), g.dense()));
  const auto at = [&](const ScalarImage& image) -> std::optional<ModularMatrix> {
    Operators dual;
    for (const Matrix& x : adjoints) dual.emplace_back(inverse(image.vectors(x)).value());
    const ModularMatrix forms = all_homomorphisms(module.at(image), dual);
    const auto form = forms.rows() == 1 ? solution(columns_of(forms, {0}), forms) : std::nullopt;
    return form ? std::optional(reshaped(*form, module.dimension())) : std::nullopt;
  };
  return module.scalars().lift(at, 0, 0).value();
}

// In a short basis of the lattice that the orbits of the seeds span.
ChainModule in_orbit_lattice(const ChainModule& whole, const SharedField& field) {
  const Module module = whole.module();
  const Index size = module.dimension() * whole.field->degree();
  const Matrix hermitian(primitive_part(invariant_form(module)));
  const Matrix form =
      times_blocks(Multiples(whole.field, *whole.field)(hermitian), whole.field->trace_form());
  const SpannedSubmodule spanned{whole.field, field, size, module.actions()};
  const Matrix units = basis_over_scalars(*whole.field, size);
  DenseOrbit orbit(
      spanned, Matrix(rows_of(units.numerators(), whole.seeds)),
      [&](const Matrix& rows) { return rows * form; }, false);
  return on_submodule(whole, short_submodule(spanned, orbit));
}

}  // namespace

ChainModule chain_module(const StabiliserChain& group, SharedField field,
                         std::function<Matrix(const StabiliserChain::Letters&)> matrix) {
  Matrices generators;
  for (const Permutation& g : group.generators()) generators.push_back(matrix(group.word_of(g)));
  return {std::move(field), std::move(generators), std::move(matrix)};
}

ChainModule over_larger_field(const ChainModule& module, const SharedField& field) {
  return mapped(module, field, [up = inclusion(*module.field, *field)](const Matrix& x) {
    return times_blocks(x, up);
  });
}

// Each entry becomes the matrix of multiplication by it.
ChainModule over_subfield(const ChainModule& whole, const SharedField& field) {
  const SharedField& scalars = whole.field;
  if (field->degree() == scalars->degree()) return whole;
  const Matrix basis = adapted_basis(scalars, *field, identity_matrix(scalars->degree()));
  Matrices factors;
  for (const Number& x : scalars->numbers(over_scalars(*field, basis)))
    factors.push_back(scalars->multiplication(x) * inverse(basis));
  ChainModule module = mapped(whole, field, [factors](const Matrix& x) {
    Matrices parts;
    for (const Matrix& factor : factors) parts.push_back(times_blocks(x, factor));
    return reshaped(side_by_side(parts), x.columns());
  });
  module.seeds = whole.seeds;
  for (Index& seed : module.seeds) seed *= factors.size();
  return module;
}

ChainModule finished(const ChainModule& whole, const SharedField& field) {
  ChainModule plain = over_subfield(whole, field);
  const bool is_good = field->degree() > 1 || (are_integral(plain.generators) &&
                                               height(plain.generators) < tolerable_height(*field));
  return is_good ? plain : in_orbit_lattice(whole, field);
}

ChainModule irreducible_summand(const ChainModule& whole, const AbelianField& field,
                                const Means& means) {
  const DiagonalParts parts{{first_positions(whole.dimension())}, {0}, {whole.module()}};
  const Constituent found = constituents(parts, field, {true, false, means}).front();
  const SharedField& larger = found.module.field();
  Matrices generators;
  for (const LinearMap& g : found.module.generators()) generators.push_back(g.dense());
  return on_submodule(
      over_larger_field(whole, larger),
      {{larger, larger, primitive_part(found.embeddings.front())}, std::move(generators)});
}

}  // namespace schur
