#include "module/dense_orbit.hpp"

#include <algorithm>
#include <random>
#include <utility>

#include "arith/errors.hpp"
#include "linear/modular_matrix.hpp"
#include "linear/solving.hpp"
#include "module/small_basis.hpp"

namespace schur {

DenseOrbit::DenseOrbit(const Matrix& starts, std::vector<Action> generators, Action form,
                       SharedField scalars, SharedField field)
    : generators_(std::move(generators)),
      form_(std::move(form)),
      scalars_(std::move(scalars)),
      field_(std::move(field)) {
  const Matrix over_f = adapted_basis(scalars_, *field_, identity_matrix(scalars_->degree()));
  for (Index a = 0; a < over_f.rows(); a += field_->degree())
    add_new_rows(
        times_blocks(starts, scalars_->multiplication(scalars_->numbers(row_of(over_f, a))[0])));
}

// A vector counts as its negative. A false match of the hashes only leaves a vector out.
void DenseOrbit::add_new_rows(const Matrix& rows) {
  const Int prime = large_prime();
  Chance chance;
  const ModularMatrix hashes =
      modulo(rows, prime) * ModularMatrix::random(rows.columns(), 1, prime, chance);
  for (Index i = 0; i < rows.rows(); ++i) {
    const Int hash = hashes.get(i, 0).to_int();
    if (hash != 0 && hashes_.insert(std::min(hash, prime - hash)).second)
      members_.push_back(row_of(rows, i));
  }
}

void DenseOrbit::grow(Index count) {
  while (expanded_ < members_.size() && members_.size() < count) {
    const Index batch =
        std::min(members_.size() - expanded_, 1 + (count - members_.size()) / generators_.size());
    const auto first =
        members_.begin() + static_cast<Int>(std::exchange(expanded_, expanded_ + batch));
    const Matrix rows = stacked(Matrices(first, first + static_cast<Int>(batch)));
    for (const Action& g : generators_) add_new_rows(g(rows));
  }
  if (products_.rows() == members_.size()) return;
  const Matrix rows(primitive_part(stacked(members_)));
  multiples_ = Multiples(scalars_, *field_)(rows).numerators();
  const Matrix products =
      times_blocks(form_(rows), scalars_->trace_form()) * Matrix(transposed(multiples_));
  require(products.numerators().get(0, 0) > 0, "an invariant form must be positive definite");
  products_ = primitive_part(products);
}

// If the starts are enough to span the module, only a small one gains by more.
Index DenseOrbit::first_count(Index dimension) const {
  const Index size = dimension / field_->degree();
  return members_.size() >= size && size > 100 ? size : 3 * size + 100;
}

SpanningVectors DenseOrbit::lattice(Index dimension) const {
  const Index width = field_->degree();
  SpanningVectors result = spanning_vectors_over(*field_, members_.size(), dimension);
  result.norm = [this, width](Index i) { return fmpz_get_d(products_.entry(i, i * width)); };
  result.products = [this, width](Index i) {
    return window(products_, 0, i * width, products_.rows(), width);
  };
  return result;
}

IntegerMatrix DenseOrbit::vectors(Index i) const {
  return window(multiples_, i * field_->degree(), 0, field_->degree(), multiples_.columns());
}

}  // namespace schur
