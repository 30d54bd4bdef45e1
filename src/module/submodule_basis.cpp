#include "module/submodule_basis.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/peak_reduction.hpp"
#include "linear/solving.hpp"
#include "module/small_basis.hpp"

namespace schur {
namespace {

// From these heights on, it pays to fit the basis to the generators.
constexpr Int high_over_rationals = 100;
constexpr Int high_otherwise = 5000;

// The first columns mostly are enough.
std::vector<Index> independent_columns(const Matrix& rows) {
  for (Index columns = 2 * rows.rows() + 64;; columns *= 4) {
    const Matrix part = window(rows, 0, 0, rows.rows(), std::min(columns, rows.columns()));
    std::vector<Index> pivots = pivot_columns(modulo(part, next_large_prime()));
    if (pivots.size() == rows.rows() || columns >= rows.columns()) return pivots;
  }
}

ShortSubmodule with_lower_peaks(const ShortSubmodule& module, const SharedField& scalars,
                                const std::vector<Action>& generators) {
  const SharedField& field = module.basis.field();
  std::vector<RealMatrix> matrices;
  for (const Matrix& x : module.generators) matrices.push_back(approximated(x.numerators()));
  std::vector<RealMatrix> ring;
  for (const Number& x : field->basis())
    ring.push_back(approximated(field->multiplication(x).numerators()));
  const IntegerMatrix change =
      rounded(peak_reduced(matrices, ring, approximated(field->trace_form().numerators())));
  if (change == basis_over_scalars(*field, change.columns()).numerators()) return module;
  ShortSubmodule lower{
      {scalars, field, change * module.basis.over_rationals().numerators(), module.basis.pivots()},
      {}};
  for (const Action& g : generators) lower.generators.push_back(lower.basis.matrix(g));
  return height(lower.generators) < height(module.generators) ? lower : module;
}

}  // namespace

SubmoduleBasis::SubmoduleBasis(const SharedField& scalars, SharedField field, IntegerMatrix rows,
                               std::vector<Index> pivots)
    : field_(std::move(field)),
      rows_(std::move(rows)),
      over_rationals_(Multiples(scalars, *field_)(rows_)),
      pivots_(pivots.empty() ? independent_columns(over_rationals_) : std::move(pivots)),
      at_pivots_(columns_of(over_rationals_, pivots_)) {
  require(pivots_.size() == over_rationals_.rows(), "the vectors of a basis must be independent");
}

Matrix SubmoduleBasis::matrix(const Action& g) const {
  return coordinates_in(at_pivots_, columns_of(g(rows_), pivots_));
}

ShortSubmodule short_submodule(PartialOrbit& orbit, Index wanted, Index dimension,
                               const SharedField& scalars, const SharedField& field,
                               const std::vector<Action>& generators) {
  std::optional<ShortSubmodule> best;
  for (Int attempt = 0; attempt < short_basis_attempts; ++attempt) {
    orbit.grow(wanted);
    const std::optional<ShortBasis> basis = short_basis(orbit.lattice(dimension), attempt);
    if (!basis) {
      wanted *= 3;
      continue;
    }
    Matrices independent;
    for (const Index i : basis->independent) independent.emplace_back(orbit.vectors(i));
    ShortSubmodule next{{scalars, field, basis->combined(stacked(std::exchange(independent, {})))},
                        {}};
    for (const Action& g : generators) next.generators.push_back(next.basis.matrix(g));
    if (!are_integral(next.generators)) wanted *= 2;
    if (field->degree() == 1 && !are_integral(next.generators)) continue;
    if (height(next.generators) >= (field->degree() == 1 ? high_over_rationals : high_otherwise))
      next = with_lower_peaks(next, scalars, generators);
    if (!best || height(next.generators) < height(best->generators)) best = std::move(next);
    if (is_small_enough(height(best->generators), *field, dimension, attempt)) break;
  }
  require(best.has_value(), "lattice reduction found no basis in dimension ", dimension);
  for (Index i = 0; i < generators.size(); ++i) {
    report_progress("matrices proved", static_cast<Int>(i), std::ssize(generators));
    ensure(best->basis.is_matrix_of(best->generators[i], generators[i]),
           "the span of an orbit is a submodule");
  }
  return std::move(*best);
}

}  // namespace schur
