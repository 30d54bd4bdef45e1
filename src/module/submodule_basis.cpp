#include "module/submodule_basis.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// The first columns mostly are enough.
std::vector<Index> independent_columns(const Matrix& rows) {
  for (Index columns = 2 * rows.rows() + 64;; columns *= 4) {
    const Matrix part = window(rows, 0, 0, rows.rows(), std::min(columns, rows.columns()));
    std::vector<Index> pivots = pivot_columns(modulo(part, next_large_prime()));
    if (pivots.size() == rows.rows() || columns >= rows.columns()) return pivots;
  }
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

}  // namespace schur
