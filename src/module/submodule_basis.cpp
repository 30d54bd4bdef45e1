#include "module/submodule_basis.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// The first columns mostly are enough.
std::vector<Index> pivots_of(const IntegerMatrix& rows) {
  const Index first = std::min(2 * rows.rows() + 64, rows.columns());
  const Subspace span({window(rows, 0, 0, rows.rows(), first), Primes{1}.next()});
  return span.dimension() == rows.rows() ? span.pivots() : independent_columns(rows);
}

}  // namespace

SubmoduleBasis::SubmoduleBasis(const SharedField& scalars, SharedField field, IntegerMatrix rows,
                               std::vector<Index> pivots)
    : field_(std::move(field)),
      rows_(std::move(rows)),
      over_rationals_(Multiples(scalars, *field_)(rows_)),
      pivots_(pivots.empty() ? pivots_of(over_rationals_.numerators()) : std::move(pivots)),
      at_pivots_(columns_of(over_rationals_, pivots_)) {
  require(pivots_.size() == over_rationals_.rows(), "the vectors of a basis must be independent");
}

Matrix SubmoduleBasis::small_trace(const Action& g) const {
  const Matrix images = columns_of(g(rows_), pivots_);
  Primes primes{.avoided = images.denominator()};
  while (!at_pivots_.inverse_modulo(primes.next())) poll_interrupt();
  const Index width = field_->degree();
  const ModularMatrix back = transposed(at_pivots_.inverse_modulo(primes.last).value(), width);
  return Matrix(least_residues(in_one_row(modulo(images, primes.last)) * reshaped(back, width)));
}

Matrix SubmoduleBasis::matrix(const Action& g) const {
  return at_pivots_.coordinates(columns_of(g(rows_), pivots_));
}

}  // namespace schur
