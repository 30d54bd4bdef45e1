#include "representation/chain_module.hpp"

#include <memory>
#include <utility>

#include "arith/crossovers.hpp"
#include "linear/solving.hpp"
#include "module/dense_orbit.hpp"
#include "module/multiples.hpp"
#include "splitting/maps_and_forms.hpp"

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

// Each entry becomes the matrix of multiplication by it.
ChainModule with_entries_expanded(const ChainModule& whole, const SharedField& field) {
  const SharedField& scalars = whole.field;
  if (field->degree() == scalars->degree()) return whole;
  const Matrix basis = adapted_basis(scalars, *field, identity_matrix(scalars->degree()));
  Matrices factors;
  for (const Number& x : scalars->numbers(over_scalars(*field, basis)))
    factors.push_back(scalars->multiplication(x) * inverse(basis));
  return mapped(whole, field, [factors](const Matrix& x) {
    Matrices parts;
    for (const Matrix& factor : factors) parts.push_back(times_blocks(x, factor));
    return reshaped(side_by_side(parts), x.columns());
  });
}

// In a short basis of the lattice that the orbit of the first unit vector spans.
ChainModule in_orbit_lattice(const ChainModule& whole, const SharedField& field,
                             const Means& means) {
  const Module module = whole.module();
  const Index size = module.dimension() * whole.field->degree();
  const Matrix form = times_blocks(
      Multiples(whole.field, *whole.field)(invariant_form(module, {true, false, means}).value()),
      whole.field->trace_form());
  const SpannedSubmodule spanned{whole.field, field, size, module.actions()};
  DenseOrbit orbit(
      spanned, unit_vector(size, 0), [&](const Matrix& rows) { return rows * form; }, false);
  return on_submodule(whole, short_submodule(spanned, orbit));
}

}  // namespace

ChainModule chain_module(const StabiliserChain& group, SharedField field,
                         std::function<Matrix(const StabiliserChain::Letters&)> matrix) {
  Matrices generators;
  for (const Permutation& g : group.generators()) generators.push_back(matrix(group.word_of(g)));
  return {std::move(field), std::move(generators), std::move(matrix)};
}

ChainModule over_subfield(const ChainModule& whole, const SharedField& field, const Means& means) {
  ChainModule plain = with_entries_expanded(whole, field);
  const BigInt own = height(plain.generators);
  const bool must_change = field->degree() == 1 && !are_integral(plain.generators);
  const Index size = plain.dimension() * field->degree();
  if (!must_change && (own < tolerable_height(*field) || size > crossovers::size_for_lattice))
    return plain;
  ChainModule reduced = in_orbit_lattice(whole, field, means);
  return must_change || height(reduced.generators) < own ? reduced : plain;
}

ChainModule irreducible_summand(const ChainModule& whole, const AbelianField& field,
                                const Means& means) {
  const DiagonalParts parts{{first_positions(whole.dimension())}, {0}, {whole.module()}};
  const Constituent found = constituents(parts, field, {true, false, means}).front();
  const SharedField& larger = found.module.field();
  const ChainModule extended =
      mapped(whole, larger, [up = inclusion(*whole.field, *larger)](const Matrix& x) {
        return times_blocks(x, up);
      });
  Matrices generators;
  for (const LinearMap& g : found.module.generators()) generators.push_back(g.dense());
  return on_submodule(
      extended, {{larger, larger, primitive_part(found.embeddings.front())}, std::move(generators)});
}

}  // namespace schur
