#include "linear/modular_matrix.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "linear/product.hpp"

namespace schur {
namespace {

template <class Function>
ModularMatrix rearranged(const ModularMatrix& matrix, Function function) {
  return ModularMatrix::of_residues(matrix.with_residues(function), matrix.modulus());
}

}  // namespace

ModularMatrix::ModularMatrix(Index rows, Index columns, BigInt modulus)
    : modulus_(std::move(modulus)), residues_(0, 0), bits_(0, 0) {
  if (is_packed()) {
    require_room(static_cast<Int>(rows), static_cast<Int>(columns) + FLINT_BITS);
    bits_ = BitMatrix(rows, columns);
  } else if (rows + columns > 0) {
    residues_ = IntegerMatrix(rows, columns);
  }
}

ModularMatrix::ModularMatrix(IntegerMatrix integers, const BigInt& modulus)
    : ModularMatrix(of_residues(reduced(std::move(integers), modulus), modulus)) {}

ModularMatrix ModularMatrix::of_residues(IntegerMatrix residues, BigInt modulus) {
  ModularMatrix matrix(0, 0, std::move(modulus));
  if (matrix.is_packed()) {
    matrix.bits_ = BitMatrix(residues.rows(), residues.columns());
    matrix.bits_.set_window(0, 0, residues);
  } else {
    matrix.residues_ = std::move(residues);
  }
  return matrix;
}

ModularMatrix ModularMatrix::row(const Integers& entries, const BigInt& modulus) {
  IntegerMatrix integers(1, entries.size());
  for (Index j = 0; j < entries.size(); ++j) fmpz_set_si(integers.entry(0, j), entries[j]);
  return {std::move(integers), modulus};
}

ModularMatrix ModularMatrix::identity(Index size, const BigInt& modulus) {
  return of_residues(IntegerMatrix::identity(size), modulus);
}

ModularMatrix ModularMatrix::random(Index rows, Index columns, const BigInt& modulus,
                                    Chance& chance) {
  IntegerMatrix integers(rows, columns);
  for (Index k = 0; k < rows * columns; ++k) integers.set(k / columns, k % columns, chance() >> 3U);
  return {std::move(integers), modulus};
}

void ModularMatrix::set(Index i, Index j, const BigInt& x) {
  if (!is_packed()) return fmpz_mod(residues_.entry(i, j), x.raw(), modulus_.raw());
  IntegerMatrix entry(1, 1);
  entry.set(0, 0, residue(x, 2));
  bits_.set_window(i, j, entry);
}

IntegerMatrix ModularMatrix::residues(Index row, Index column, Index rows, Index columns) const {
  return is_packed() ? bits_.window(row, column, rows, columns)
                     : window(residues_, row, column, rows, columns);
}

void ModularMatrix::set_window(Index row, Index column, const ModularMatrix& block) {
  if (is_packed()) return bits_.set_window(row, column, block.residues());
  schur::set_window(residues_, row, column, block.residues_);
}

BigInt ModularMatrix::trace() const {
  BigInt sum;
  for (Index i = 0; i < rows(); ++i) sum += get(i, i);
  return sum % modulus_;
}

void ModularMatrix::add(const ModularMatrix& term, const BigInt& factor) {
  ensure(rows() == term.rows() && columns() == term.columns(), "the terms of a sum fit");
  const BigInt multiple = big_mod(factor, modulus_);
  if (multiple == 0) return;
  if (is_packed()) {
    bits_ += term.bits_;
    return;
  }
  for (Index i = 0; i < rows(); ++i)
    add_residues(residues_.entry(i, 0), term.residues_.entry(i, 0), columns(), multiple, modulus_);
}

ModularMatrix ModularMatrix::operator*(const ModularMatrix& other) const {
  ensure(columns() == other.rows() && modulus_ == other.modulus_, "the factors of a product fit");
  if (!is_packed())
    return of_residues(product_of_residues(residues_, other.residues_, modulus_), modulus_);
  ModularMatrix product(0, 0, modulus_);
  product.bits_ = bits_ * other.bits_;
  return product;
}

ModularMatrix modulo(const Matrix& matrix, const BigInt& modulus) {
  ModularMatrix image(matrix.numerators(), modulus);
  if (is_integral(matrix)) return image;
  ModularMatrix quotient(matrix.rows(), matrix.columns(), modulus);
  quotient.add(image, big_pow_mod(matrix.denominator(), -1, modulus));
  return quotient;
}

IntegerMatrix least_residues(const ModularMatrix& matrix) {
  IntegerMatrix integers = matrix.residues();
  const fmpz* modulus = matrix.modulus().raw();
  const BigInt half = matrix.modulus() / 2;
  for (Index i = 0; i < integers.rows(); ++i) {
    for (fmpz* x = integers.entry(i, 0); x != integers.entry(i, 0) + integers.columns(); ++x) {
      if (!COEFF_IS_MPZ(*modulus)) {
        *x -= *x > *half.raw() ? *modulus : 0;
      } else if (fmpz_cmp(x, half.raw()) > 0) {
        fmpz_sub(x, x, modulus);
      }
    }
  }
  return integers;
}

ModularMatrix operator-(ModularMatrix left, const ModularMatrix& right) {
  left.add(right, -1);
  return left;
}

ModularMatrix window(const ModularMatrix& matrix, Index row, Index column, Index rows,
                     Index columns) {
  return ModularMatrix::of_residues(matrix.residues(row, column, rows, columns), matrix.modulus());
}

ModularMatrix rows_of(const ModularMatrix& matrix, const std::vector<Index>& rows) {
  return rearranged(matrix, [&](const IntegerMatrix& x) { return rows_of(x, rows); });
}

ModularMatrix columns_of(const ModularMatrix& matrix, const std::vector<Index>& columns) {
  return rearranged(matrix, [&](const IntegerMatrix& x) { return columns_of(x, columns); });
}

ModularMatrix reshaped(const ModularMatrix& matrix, Index columns) {
  if (columns == matrix.columns()) return matrix;
  return rearranged(matrix, [&](const IntegerMatrix& x) { return reshaped(x, columns); });
}

ModularMatrix transposed(const ModularMatrix& matrix, Index width) {
  return rearranged(matrix, [&](const IntegerMatrix& x) { return transposed(x, width); });
}

ModularMatrix times_blocks(const ModularMatrix& matrix, const ModularMatrix& block) {
  if (block.rows() * block.columns() > 1)
    return reshaped(reshaped(matrix, block.rows()) * block,
                    matrix.columns() / block.rows() * block.columns());
  ModularMatrix multiple(matrix.rows(), matrix.columns(), matrix.modulus());
  multiple.add(matrix, block.get(0, 0));
  return multiple;
}

ModularMatrix stacked(const ModularMatrices& parts) {
  Index rows = 0;
  for (const ModularMatrix& part : parts) rows += part.rows();
  ModularMatrix whole(rows, parts.front().columns(), parts.front().modulus());
  for (Index row = 0; const ModularMatrix& part : parts)
    whole.set_window(std::exchange(row, row + part.rows()), 0, part);
  return whole;
}

}  // namespace schur
