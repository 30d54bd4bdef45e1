#include "representation/irreducible_vector.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "representation/euclid.hpp"
#include "representation/monomial_search.hpp"
#include "representation/projector_search.hpp"

namespace schur {
namespace {

SurroundingModule surrounding(const MonomialSpace& space) {
  return {space.scalars(), [&space](const auto& word) { return space.action(word); },
          [&space](const Projector& projector, const Matrix& row) {
            return Matrix(projector(space, row.numerators()), row.denominator());
          },
          [form = space.scalars()->trace_form()](const Matrix& rows) {
            return times_blocks(rows, form);
          }};
}

}  // namespace

std::optional<IrreducibleVector> irreducible_vector(const Projection& projection,
                                                    const LocalData& over_e, const Means& means,
                                                    Effort effort) {
  const MonomialRepresentation& representation = projection.representation();
  const Int order = representation.root_order();
  const auto scalars =
      std::make_shared<NumberField>(over_e.centre.compositum(AbelianField::cyclotomic(order)));
  const MonomialSpace space(representation, scalars);
  const auto unit = [&](Index x) {
    return unit_vector(representation.degree() * scalars->degree(), x * scalars->degree())
        .numerators();
  };
  const auto projected = [&](IntegerMatrix sparse) -> std::optional<IrreducibleVector> {
    const Matrix image = projection.image(sparse, *scalars);
    if (image == Matrix(1, image.columns())) return std::nullopt;
    return IrreducibleVector{space, over_e, primitive_part(image), std::move(sparse)};
  };
  const Int rank = rank_of_induced(over_e, order, projection.multiplicity());
  if (rank == 1) return projected(unit(0));
  const ValueAt value_at = [&](const StabiliserChain::Letters& word) {
    return projection.character_at(representation.matrix(word));
  };
  const std::map<Int, Projector> projectors =
      projectors_prime_to(rank, projection.character(), value_at, over_e, means, effort);
  if (projectors.empty()) return std::nullopt;
  if (!projectors.contains(1)) {
    const Matrix row = row_of_rank_one(projection.character(), over_e, surrounding(space),
                                       projection.image(unit(0), *scalars), rank, projectors);
    return IrreducibleVector{space, over_e, row.numerators(), row.numerators()};
  }
  for (Index x = 0;; ++x) {
    ensure(x < representation.degree(), "a projector does not vanish on its component");
    if (auto found = projected(projectors.at(1)(space, unit(x)))) return found;
  }
}

}  // namespace schur
