#include "linear/modular_algebra.hpp"

#include <flint/nmod_vec.h>

#include <algorithm>

namespace schur {

ModularMatrix modular_identity(Index size, Int prime) {
  ModularMatrix identity(size, size, prime);
  nmod_mat_one(identity.raw());
  return identity;
}

ModularMatrix random_matrix(Index rows, Index columns, Int prime, std::mt19937_64& source) {
  ModularMatrix matrix(rows, columns, prime);
  for (Index i = 0; i < rows; ++i) {
    for (ulong& x : entries(matrix, i)) x = source() % prime;
  }
  return matrix;
}

ModularMatrix with_rows(const std::vector<Integers>& rows, Int prime) {
  ModularMatrix matrix(rows.size(), rows.front().size(), prime);
  for (Index i = 0; i < rows.size(); ++i) std::ranges::copy(rows[i], entries(matrix, i).begin());
  return matrix;
}

ModularMatrix stacked(const std::vector<ModularMatrix>& parts) {
  Index rows = 0;
  for (const ModularMatrix& part : parts) rows += part.rows();
  ModularMatrix whole(rows, parts.front().columns(), parts.front().prime());
  rows = 0;
  for (const ModularMatrix& part : parts) {
    for (Index i = 0; i < part.rows(); ++i)
      std::ranges::copy(entries(part, i), entries(whole, rows++).begin());
  }
  return whole;
}

ModularMatrix row_of(const ModularMatrix& matrix, Index row) {
  ModularMatrix result(1, matrix.columns(), matrix.prime());
  std::ranges::copy(entries(matrix, row), entries(result, 0).begin());
  return result;
}

ModularMatrix columns_of(const ModularMatrix& matrix, const std::vector<Index>& columns) {
  ModularMatrix result(matrix.rows(), columns.size(), matrix.prime());
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < columns.size(); ++j) result.set(i, j, matrix.get(i, columns[j]));
  }
  return result;
}

ModularMatrix reshaped(const ModularMatrix& matrix, Index columns) {
  ModularMatrix result(matrix.rows() * matrix.columns() / columns, columns, matrix.prime());
  Index row = 0;
  Index column = 0;
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const ulong x : entries(matrix, i)) {
      entries(result, row)[column] = x;
      if (++column < columns) continue;
      column = 0;
      ++row;
    }
  }
  return result;
}

ModularMatrix transposed(const ModularMatrix& matrix, Index width) {
  ModularMatrix result(matrix.columns() / width, matrix.rows() * width, matrix.prime());
  if (width == 1) {
    nmod_mat_transpose(result.raw(), matrix.raw());
    return result;
  }
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < result.rows(); ++j)
      std::copy_n(&entries(matrix, i)[j * width], width, &entries(result, j)[i * width]);
  }
  return result;
}

void add_multiple(ModularMatrix& sum, Int factor, const ModularMatrix& term) {
  factor = mod(factor, sum.prime());
  for (Index i = 0; i < sum.rows() && factor != 0; ++i) {
    _nmod_vec_scalar_addmul_nmod(entries(sum, i).data(), entries(term, i).data(), sum.raw()->c,
                                 factor, sum.raw()->mod);
  }
}

ModularMatrix times_blocks(ModularMatrix matrix, const ModularMatrix& block) {
  if (block.rows() > 1) return reshaped(reshaped(matrix, block.rows()) * block, matrix.columns());
  nmod_mat_scalar_mul(matrix.raw(), matrix.raw(), block.get(0, 0));
  return matrix;
}

std::optional<ModularMatrix> solution(const ModularMatrix& square, const ModularMatrix& right) {
  poll_interrupt();
  ModularMatrix x(right.rows(), right.columns(), right.prime());
  if (nmod_mat_solve(x.raw(), square.raw(), right.raw()) == 0) return std::nullopt;
  return x;
}

ModularMatrix null_space(const ModularMatrix& matrix) {
  poll_interrupt();
  ModularMatrix columns(matrix.rows(), matrix.rows(), matrix.prime());
  ModularMatrix basis(nmod_mat_nullspace(columns.raw(), transposed(matrix).raw()), matrix.rows(),
                      matrix.prime());
  for (Index i = 0; i < basis.rows(); ++i) {
    for (Index j = 0; j < basis.columns(); ++j) basis.set(i, j, columns.get(j, i));
  }
  return basis;
}

}  // namespace schur
