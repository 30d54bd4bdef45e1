#include "module/small_basis.hpp"

#include <flint/fmpz_vec.h>

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "lattice/lattice_reduction.hpp"

namespace schur {
namespace {

// Past these sizes over Q, a step that is not needed for integral matrices is left out.
constexpr Index largest_lattice = 256;
constexpr Index largest_field = 64;

// Past this dimension over Q, a basis that is good enough for use is not sought twice.
constexpr Index largest_repeated = 400;

// A short basis over the field of the lattice that some rows span with their multiples.
std::optional<Matrix> short_rows(const Multiples& multiples, const NumberField& field,
                                 const IntegerMatrix& rows, const Matrix& form, Int attempt) {
  const Index width = field.degree();
  const Matrix all = multiples(Matrix(rows));
  const IntegerMatrix products = primitive_part(Matrix(rows) * form * transposed(all));
  SpanningVectors lattice = spanning_vectors_over(field, rows.rows(), rows.columns());
  lattice.norm = [&](Index i) { return fmpz_get_d(products.entry(i, i * width)); };
  lattice.products = [&](Index i) { return window(products, 0, i * width, rows.rows(), width); };
  const std::optional<ShortBasis> basis = short_basis(lattice, attempt);
  if (!basis || !basis->is_reduced) return std::nullopt;
  Matrices independent;
  for (const Index i : basis->independent)
    independent.push_back(window(all, i * width, 0, width, all.columns()));
  return multiples(Matrix(basis->combined(stacked(independent))));
}

}  // namespace

SpanningVectors spanning_vectors_over(const NumberField& field, Index count, Index dimension) {
  SpanningVectors lattice{count, dimension};
  for (const Number& x : field.basis()) {
    const Matrices both{field.multiplication(x), field.multiplication(field.conjugate(x, -1))};
    ensure(are_integral(both), "the basis of a field is one of its integers");
    lattice.scalars.push_back(both[0].numerators());
    lattice.adjoints.push_back(both[1].numerators());
  }
  return lattice;
}

bool are_integral(const Matrices& matrices) { return std::ranges::all_of(matrices, is_integral); }

BigInt height(const Matrices& matrices) {
  BigInt largest = 1;
  for (const Matrix& matrix : matrices) {
    largest = std::max(largest, matrix.denominator());
    for (Index i = 0; i < matrix.rows(); ++i) {
      BigInt own;
      _fmpz_vec_height(own.raw(), matrix.numerators().entry(i, 0),
                       static_cast<slong>(matrix.columns()));
      largest = std::max(largest, own);
    }
  }
  return largest;
}

bool is_small_enough(const BigInt& height, const NumberField& field, Index dimension, Int attempt) {
  if (height < (field.degree() == 1 ? 100 : 7500)) return true;
  if (dimension > largest_repeated) return height < 1'000'000 || attempt >= 1;
  return height < 1'000'000 && attempt >= 3;
}

bool is_worth_a_small_basis(Index dimension, const NumberField& field) {
  return dimension > field.degree() &&
         (field.degree() == 1 || (field.degree() <= largest_field && dimension <= largest_lattice));
}

// The given basis may be far too skew for floating point, so an exact reduction over Z comes first.
Matrix small_basis(const Module& module, const SharedField& field,
                   const std::function<Matrix()>& form) {
  const Index dimension = module.dimension();
  Matrix best = adapted_basis(module.scalars, *field, identity_matrix(dimension));
  Matrices matrices = in_basis(module, field, best).generators;
  if (height(matrices) == 1 || (dimension > largest_lattice && are_integral(matrices))) return best;
  require(dimension <= limits::dense_dimension, "a lattice of dimension ", dimension,
          " is past the limit of ", limits::dense_dimension);
  const Matrix invariant = form();
  const IntegerMatrix rows = reduced_invariant_basis(module.generators, invariant).numerators();
  const auto offer = [&](Matrix basis) {
    Matrices own = in_basis(module, field, basis).generators;
    const bool must_change = field->degree() == 1 && !are_integral(matrices);
    if (!must_change && height(own) >= height(matrices)) return;
    best = std::move(basis);
    matrices = std::move(own);
  };
  if (field->degree() == 1) offer(Matrix(rows));
  const Multiples multiples(module.scalars, *field);
  for (Int attempt = 1; attempt < short_basis_attempts && height(matrices) > 1; ++attempt) {
    if (auto basis = short_rows(multiples, *field, rows, invariant, attempt))
      offer(std::move(*basis));
    if (is_small_enough(height(matrices), *field, dimension, attempt)) break;
  }
  return best;
}

}  // namespace schur
