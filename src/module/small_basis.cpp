#include "module/small_basis.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "lattice/lattice_reduction.hpp"
#include "linear/solving.hpp"
#include "module/dense_orbit.hpp"

namespace schur {
namespace {

// Past these sizes over Q, a step that is not needed for integral matrices is left out.
constexpr Index largest_lattice = 128;
constexpr Index largest_field = 64;

Matrices in_basis(const Matrices& generators, const Matrix& basis) {
  const Matrix back = inverse(basis);
  Matrices result;
  for (const Matrix& g : generators) result.push_back(basis * g * back);
  return result;
}

}  // namespace

bool is_worth_a_small_basis(Index dimension, const NumberField& field) {
  return dimension > field.degree() &&
         (field.degree() == 1 || (field.degree() <= largest_field && dimension <= largest_lattice));
}

// The given basis may be far too skew for floating point, so an exact reduction over Z comes first.
Matrix small_basis(const SharedField& scalars, const Matrices& generators, const SharedField& field,
                   const std::function<Matrix()>& form) {
  const Index dimension = generators.front().rows();
  Matrix best = adapted_basis(scalars, *field, identity_matrix(dimension));
  Matrices matrices = in_basis(generators, best);
  if (height(matrices) == 1 || (dimension > largest_lattice && are_integral(matrices))) return best;
  require(dimension <= limits::dense_dimension, "a lattice of dimension ", dimension,
          " is past the limit of ", limits::dense_dimension);
  const auto offer = [&](Matrix basis, Matrices own) {
    const bool must_change = field->degree() == 1 && !are_integral(matrices);
    if (!must_change && height(own) >= height(matrices)) return;
    best = std::move(basis);
    matrices = std::move(own);
  };

  const Matrix invariant = form();
  const Matrix rows(reduced_invariant_basis(generators, invariant).numerators());
  if (field->degree() == 1) offer(rows, in_basis(generators, rows));
  if (height(matrices) == 1) return best;
  SpannedSubmodule whole{scalars, field, dimension, {}};
  for (const Matrix& g : generators)
    whole.generators.emplace_back([&g](const Matrix& vectors) { return vectors * g; });
  DenseOrbit orbit(
      whole, rows, [&](const Matrix& vectors) { return vectors * invariant; }, true);
  ShortSubmodule found = short_submodule(whole, orbit);
  offer(found.basis.over_rationals(), std::move(found.generators));
  return best;
}

}  // namespace schur
