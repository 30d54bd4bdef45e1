#include "module/dense_orbit.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "linear/modular_matrix.hpp"
#include "linear/solving.hpp"

namespace schur {

DenseOrbit::DenseOrbit(SpannedSubmodule module, const Matrix& starts, Action dual, bool is_spanned)
    : module_(std::move(module)), dual_(std::move(dual)), is_spanned_(is_spanned) {
  add_new_rows(starts);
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

// All their scalar products must fit.
void DenseOrbit::grow(Index count) {
  count = std::min(count, static_cast<Index>(std::sqrt(limits::entries / module_.field->degree())));
  while (expanded_ < members_.size() && members_.size() < count) {
    const Index batch = std::min(members_.size() - expanded_,
                                 1 + (count - members_.size()) / module_.generators.size());
    const auto first =
        members_.begin() + static_cast<Int>(std::exchange(expanded_, expanded_ + batch));
    const Matrix rows = stacked(Matrices(first, first + static_cast<Int>(batch)));
    for (const Action& g : module_.generators) add_new_rows(g(rows));
  }
  if (products_.rows() == members_.size()) return;
  const Matrix rows(primitive_part(stacked(members_)));
  multiples_ = Multiples(module_.scalars, *module_.field)(rows).numerators();
  const Matrix products = dual_(rows) * Matrix(transposed(multiples_));
  require(products.numerators().get(0, 0) > 0, "an invariant form must be positive definite");
  products_ = primitive_part(products);
}

// If the starts are enough to span the module, only a small one gains by more.
Index DenseOrbit::first_count(Index dimension) const {
  const Index size = dimension / module_.field->degree();
  return is_spanned_ || (members_.size() >= size && size > 100) ? size : 3 * size + 100;
}

SpanningVectors DenseOrbit::lattice(Index dimension) const {
  const Index width = module_.field->degree();
  SpanningVectors result = spanning_vectors_over(*module_.field, members_.size(), dimension);
  result.norm = [this, width](Index i) { return fmpz_get_d(products_.entry(i, i * width)); };
  result.products = [this, width](Index i) {
    return window(products_, 0, i * width, products_.rows(), width);
  };
  return result;
}

IntegerMatrix DenseOrbit::vectors(Index i) const {
  return window(multiples_, i * module_.field->degree(), 0, module_.field->degree(),
                multiples_.columns());
}

}  // namespace schur
