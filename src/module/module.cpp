#include "module/module.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "linear/echelon.hpp"
#include "linear/solving.hpp"

namespace schur {

Matrix basis_over_scalars(const NumberField& scalars, Index dimension) {
  IntegerMatrix basis(dimension / scalars.degree(), dimension);
  for (Index i = 0; i < basis.rows(); ++i) basis.set(i, i * scalars.degree(), 1);
  return Matrix(std::move(basis));
}

Multiples::Multiples(SharedField scalars, const NumberField& subfield)
    : scalars_(std::move(scalars)) {
  for (const Number& x : subfield.basis())
    factors_.push_back(scalars_->lifted(x, subfield.level()));
}

Matrix Multiples::operator()(const Matrix& vectors) const {
  if (factors_.size() == 1) return vectors;
  // For many entries, the matrices of the factors pay.
  if (vectors.rows() * vectors.columns() > scalars_->degree() * scalars_->degree() ||
      !matrices_.empty()) {
    for (Index a = matrices_.size(); a < factors_.size(); ++a)
      matrices_.push_back(scalars_->multiplication(factors_[a]));
    Matrices parts;
    for (const Matrix& matrix : matrices_) parts.push_back(times_blocks(vectors, matrix));
    return reshaped(side_by_side(std::exchange(parts, {})), vectors.columns());
  }
  Numbers products;
  for (Index row = 0; row < vectors.rows(); ++row) {
    const Numbers coefficients = scalars_->numbers(row_of(vectors, row));
    for (const Number& factor : factors_) {
      for (const Number& x : coefficients) products.push_back(scalars_->times(x, factor));
    }
  }
  return reshaped(scalars_->coordinates(products), vectors.columns());
}

Matrix adapted_basis(const SharedField& scalars, const NumberField& subfield,
                     const Matrix& vectors) {
  if (subfield.degree() == scalars->degree() && is_identity(vectors)) return vectors;
  const Multiples multiples(scalars, subfield);
  const Index size = vectors.columns() / subfield.degree();
  Echelon span;
  Matrices parts;
  for (Index row = 0; parts.size() < size; ++row) {
    ensure(row < vectors.rows(), "the vectors span the module");
    if (!span.add(vectors, row)) continue;
    parts.push_back(multiples(row_of(vectors, row)));
    if (parts.size() < size && subfield.degree() > 1) span.add_rows(parts.back());
  }
  return stacked(parts);
}

Module in_basis(const Module& module, SharedField subfield, const Matrix& basis) {
  const Matrix back = inverse(basis);
  Module result{std::move(subfield), {}};
  for (const Matrix& generator : module.generators)
    result.generators.push_back(basis * generator * back);
  return result;
}

}  // namespace schur
