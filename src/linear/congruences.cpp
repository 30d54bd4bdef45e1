#include "linear/congruences.hpp"

#include <flint/fmpz_vec.h>
#include <flint/nmod_vec.h>

#include <algorithm>

#include "arith/interrupt.hpp"
#include "linear/sparse_product.hpp"

namespace schur {
namespace {

// Subtracts from each other row the multiple of the given one that clears the column.
void clear_column(IntegerMatrix& rows, Index row, Index column, const BigInt& modulus) {
  const auto length = static_cast<slong>(rows.columns());
  const bool is_small = !COEFF_IS_MPZ(*modulus.raw());
  nmod_t word{};
  if (is_small) nmod_init(&word, modulus.to_int());
  for (Index i = 0; i < rows.rows(); ++i) {
    if (i == row || *rows.entry(i, column) == 0) continue;
    const BigInt factor = modulus - rows.get(i, column);
    if (is_small) {
      _nmod_vec_scalar_addmul_nmod(reinterpret_cast<ulong*>(rows.entry(i, 0)),
                                   reinterpret_cast<const ulong*>(rows.entry(row, 0)), length,
                                   factor.to_int(), word);
    } else {
      _fmpz_vec_scalar_addmul_fmpz(rows.entry(i, 0), rows.entry(row, 0), length, factor.raw());
      _fmpz_vec_scalar_mod_fmpz(rows.entry(i, 0), rows.entry(i, 0), length, modulus.raw());
    }
  }
}

}  // namespace

IntegerMatrix Subspace::remainders(const IntegerMatrix& vectors, const BigInt& modulus) const {
  IntegerMatrix result = product(columns_of(vectors, pivots), rows, modulus);
  fmpz_mat_sub(result.raw(), vectors.raw(), result.raw());
  return reduced(std::move(result), modulus);
}

Subspace row_space(IntegerMatrix rows, const BigInt& prime, const BigInt& power) {
  require_room(static_cast<Int>(rows.rows()) * static_cast<Int>(rows.columns()), 2 * power.bits());
  rows = reduced(std::move(rows), power);
  const auto length = static_cast<slong>(rows.columns());
  std::vector<Index> pivots;
  for (Index column = 0; column < rows.columns() && pivots.size() < rows.rows(); ++column) {
    poll_interrupt();
    const Index next = pivots.size();
    Index row = next;
    while (row < rows.rows() && fmpz_divisible(rows.entry(row, column), prime.raw()) != 0) ++row;
    if (row == rows.rows()) continue;
    if (BigInt common = gcd(rows.get(row, column), prime); common != 1)
      throw FactorFound(std::move(common));
    fmpz* pivot_row = rows.entry(next, 0);
    if (row != next) _fmpz_vec_swap(pivot_row, rows.entry(row, 0), length);
    const BigInt inverse = big_pow_mod(rows.get(next, column), -1, power);
    _fmpz_vec_scalar_mul_fmpz(pivot_row, pivot_row, length, inverse.raw());
    _fmpz_vec_scalar_mod_fmpz(pivot_row, pivot_row, length, power.raw());
    clear_column(rows, next, column, power);
    pivots.push_back(column);
  }
  if (pivots.empty()) return {IntegerMatrix(0, rows.columns()), {}};
  return {window(rows, 0, 0, pivots.size(), rows.columns()), pivots};
}

Subspace kernel(const IntegerMatrix& matrix, const BigInt& prime) {
  const Subspace equations = row_space(transposed(matrix), prime);
  Subspace solutions{IntegerMatrix(matrix.rows() - equations.dimension(), matrix.rows()), {}};
  for (Index j = 0; j < matrix.rows(); ++j) {
    if (std::ranges::binary_search(equations.pivots, j)) continue;
    const Index row = solutions.dimension();
    solutions.rows.set(row, j, 1);
    for (Index i = 0; i < equations.dimension(); ++i) {
      if (*equations.rows.entry(i, j) != 0)
        solutions.rows.set(row, equations.pivots[i], prime - equations.rows.get(i, j));
    }
    solutions.pivots.push_back(j);
  }
  return solutions;
}

Subspace kernel_within(const Subspace& space, const IntegerMatrix& images, const BigInt& prime) {
  Subspace part = kernel(images, prime);
  for (Index& pivot : part.pivots) pivot = space.pivots[pivot];
  part.rows = product(part.rows, space.rows, prime);
  return part;
}

IntegerMatrix stacked(const IntegerMatrix& upper, const IntegerMatrix& lower) {
  IntegerMatrix whole(upper.rows() + lower.rows(), upper.columns());
  if (upper.rows() > 0) set_window(whole, 0, 0, upper);
  if (lower.rows() > 0) set_window(whole, upper.rows(), 0, lower);
  return whole;
}

}  // namespace schur
