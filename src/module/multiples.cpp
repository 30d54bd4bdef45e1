#include "module/multiples.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "linear/solving.hpp"
#include "linear/subspace.hpp"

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
    Matrices parts{vectors};
    for (Index a = 1; a < factors_.size(); ++a)
      parts.push_back(times_blocks(vectors, matrices_[a]));
    return reshaped(side_by_side(parts), vectors.columns());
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

Matrix over_scalars(const NumberField& scalars, const Matrix& map) {
  const Matrix runs = reshaped(map, map.columns() * scalars.degree());
  return window(runs, 0, 0, runs.rows(), map.columns());
}

Matrix transposed_over(const NumberField& scalars, const Matrix& matrix) {
  return Matrix(transposed(matrix.numerators(), scalars.degree()), matrix.denominator());
}

Matrix adjoint(const NumberField& scalars, const Matrix& matrix) {
  return times_blocks(transposed_over(scalars, matrix), conjugation(scalars, -1));
}

Matrix left_product(const NumberField& subfield, const Matrix& left, const SharedField& scalars,
                    const Matrix& matrix) {
  return left * Multiples(scalars, subfield)(matrix);
}

Matrix right_product(const SharedField& scalars, const Matrix& matrix, const NumberField& subfield,
                     const Matrix& right) {
  return transposed_over(*scalars, left_product(subfield, transposed_over(subfield, right), scalars,
                                                transposed_over(*scalars, matrix)));
}

Matrix product_over(const SharedField& scalars, const Matrix& left, const Matrix& right) {
  return left_product(*scalars, left, scalars, right);
}

Matrix conjugation(const NumberField& field, Int unit) {
  Numbers conjugates;
  for (const Number& x : field.basis()) conjugates.push_back(field.conjugate(x, unit));
  return field.coordinates(conjugates);
}

Matrix inclusion(const NumberField& subfield, const NumberField& field) {
  Numbers images;
  for (const Number& x : subfield.basis()) images.push_back(field.lifted(x, subfield.level()));
  return field.coordinates(images);
}

Matrix adapted_basis(const SharedField& scalars, const NumberField& subfield,
                     const Matrix& vectors) {
  if (subfield.degree() == scalars->degree() && is_identity(vectors)) return vectors;
  const Multiples multiples(scalars, subfield);
  const Index size = vectors.columns() / subfield.degree();
  Subspace span(vectors.columns(), large_prime());
  Matrices parts;
  for (Index row = 0; parts.size() < size; ++row) {
    ensure(row < vectors.rows(), "the vectors span the module");
    if (!span.add(row_of(vectors, row))) continue;
    parts.push_back(multiples(row_of(vectors, row)));
    if (parts.size() < size && subfield.degree() > 1) span.add(parts.back());
  }
  return stacked(parts);
}

}  // namespace schur
