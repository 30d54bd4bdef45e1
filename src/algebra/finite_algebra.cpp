#include "algebra/finite_algebra.hpp"

#include <algorithm>

#include "algebra/table.hpp"
#include "linear/subspace.hpp"
#include "module/cyclic_maps.hpp"
#include "module/meataxe.hpp"

namespace schur {
namespace {

// The one x with x g = g for each generator g.
ModularMatrix identity_of(const Operators& regular, const ModularMatrix& elements) {
  ModularMatrices columns;
  for (Index g = 0; g < elements.rows(); ++g) columns.push_back(transposed(regular[g].dense()));
  const auto one = coordinates_in_rows(transposed(stacked(columns)), in_one_row(elements));
  require(one.has_value(), "the module must be the regular one");
  return *one;
}

// The simple ideals are the homogeneous components of the regular module, and their identities are
// the parts of 1.
void add_ones(std::vector<FinitePart>& parts, const std::vector<CompositionFactor>& factors,
              const Operators& regular, const ModularMatrix& one) {
  ModularMatrices ideals;
  for (const CompositionFactor& factor : factors)
    ideals.push_back(
        Subspace(reshaped(all_homomorphisms(factor.generators, regular), one.columns())).basis());
  const auto coordinates = coordinates_in_rows(stacked(ideals), one);
  require(coordinates.has_value(), "the module must be the regular one");
  for (Index i = 0, first = 0; i < parts.size(); first += ideals[i++].rows())
    parts[i].one = window(*coordinates, 0, first, 1, ideals[i].rows()) * ideals[i];
}

}  // namespace

std::vector<FinitePart> finite_parts(const Operators& regular, const ModularMatrix& elements,
                                     bool wants_ones) {
  std::vector<CompositionFactor> factors = composition_factors(regular);
  std::erase_if(factors, [&](const CompositionFactor& factor) {
    return std::all_of(factor.generators.begin(),
                       factor.generators.begin() + static_cast<Int>(elements.rows()),
                       [](const Operator& g) { return g.dense().is_zero(); });
  });
  std::vector<FinitePart> parts;
  Index semisimple = 0;
  for (const CompositionFactor& factor : factors) {
    parts.push_back({factor.dimension() / factor.endomorphisms, factor.endomorphisms, {}});
    semisimple += parts.back().degree * factor.dimension();
  }
  require(semisimple <= elements.columns(), "the module must be the regular one");
  if (semisimple < elements.columns()) throw HasRadical(elements.columns() - semisimple);
  if (wants_ones) add_ones(parts, factors, regular, identity_of(regular, elements));
  return parts;
}

}  // namespace schur
