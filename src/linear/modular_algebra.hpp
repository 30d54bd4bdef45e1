// Linear algebra on dense matrices modulo a prime. Vectors are rows.
#pragma once

#include <optional>
#include <random>
#include <span>
#include <vector>

#include "linear/modular_matrix.hpp"

namespace schur {

// The entries of a row, which lie side by side in memory. There must be a column.
inline std::span<ulong> entries(ModularMatrix& matrix, Index row) {
  return {&nmod_mat_entry(matrix.raw(), row, 0), matrix.columns()};
}
inline std::span<const ulong> entries(const ModularMatrix& matrix, Index row) {
  return {&nmod_mat_entry(matrix.raw(), row, 0), matrix.columns()};
}
inline Integers residues(const ModularMatrix& matrix, Index row) {
  return {entries(matrix, row).begin(), entries(matrix, row).end()};
}

ModularMatrix modular_identity(Index size, Int prime);
ModularMatrix random_matrix(Index rows, Index columns, Int prime, std::mt19937_64& source);

// The matrix with these rows, of which there must be at least one.
ModularMatrix with_rows(const std::vector<Integers>& rows, Int prime);
ModularMatrix stacked(const std::vector<ModularMatrix>& parts);

ModularMatrix row_of(const ModularMatrix& matrix, Index row);
ModularMatrix columns_of(const ModularMatrix& matrix, const std::vector<Index>& columns);

// The same entries, read row by row, in rows of another length.
ModularMatrix reshaped(const ModularMatrix& matrix, Index columns);

// With a width w, each w adjacent entries of a row move together, as one entry.
ModularMatrix transposed(const ModularMatrix& matrix, Index width = 1);

void add_multiple(ModularMatrix& sum, Int factor, const ModularMatrix& term);

// The matrix times a block diagonal one whose blocks are all equal to the given square one.
ModularMatrix times_blocks(ModularMatrix matrix, const ModularMatrix& block);

// The X with square X = right, unless the first is singular.
std::optional<ModularMatrix> solution(const ModularMatrix& square, const ModularMatrix& right);

// A basis of the v with v matrix = 0, as rows. There may be none.
ModularMatrix null_space(const ModularMatrix& matrix);

}  // namespace schur
