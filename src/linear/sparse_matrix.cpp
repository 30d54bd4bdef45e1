#include "linear/sparse_matrix.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>

#include "linear/modular_algebra.hpp"

namespace schur {

SparseMatrix::SparseMatrix(const ModularMatrix& square)
    : SparseMatrix(square.rows(), square.prime()) {
  for (Index i = 0; i < size(); ++i) {
    for (Index j = 0; j < size(); ++j) insert(i, j, square.get(i, j));
  }
}

void SparseMatrix::insert(Index row, Index column, Int residue) {
  if (residue == 0) return;
  columns_[column].rows.push_back(static_cast<std::uint32_t>(row));
  columns_[column].residues.push_back(residue);
}

SparseMatrix SparseMatrix::transposed() const {
  SparseMatrix result(size(), prime_);
  for (Index j = 0; j < size(); ++j) {
    const auto& [rows, residues] = columns_[j];
    for (Index k = 0; k < rows.size(); ++k)
      result.insert(j, rows[k], static_cast<Int>(residues[k]));
  }
  return result;
}

ModularMatrix SparseMatrix::dense() const {
  ModularMatrix result(size(), size(), prime_);
  for (Index j = 0; j < size(); ++j) {
    const auto& [rows, residues] = columns_[j];
    for (Index k = 0; k < rows.size(); ++k) entries(result, rows[k])[j] = residues[k];
  }
  return result;
}

// A sum is reduced only when two words might not hold it. A few vectors at a time share each
// column while it is in the cache.
ModularMatrix operator*(const ModularMatrix& vectors, const SparseMatrix& matrix) {
  __extension__ using Wide = unsigned __int128;
  constexpr Index together = 16;
  ensure(vectors.columns() == matrix.size(), "the factors of a product fit");
  const nmod_t modulus = vectors.raw()->mod;
  const auto run = static_cast<Index>(
      std::min(Wide{matrix.size()}, ~Wide{0} / (Wide{modulus.n} * modulus.n) - 1));
  ModularMatrix product(vectors.rows(), matrix.size(), matrix.prime_);
  for (Index first = 0; first < vectors.rows(); first += together) {
    poll_interrupt();
    for (Index j = 0; j < matrix.size(); ++j) {
      const auto& [rows, residues] = matrix.columns_[j];
      for (Index i = first; i < std::min(first + together, vectors.rows()); ++i) {
        const ulong* vector = entries(vectors, i).data();
        Wide sum = 0;
        for (Index k = 0; k < rows.size();) {
          for (const Index end = std::min(k + run, rows.size()); k < end; ++k)
            sum += Wide{vector[rows[k]]} * residues[k];
          if (sum < modulus.n) continue;
          sum = n_ll_mod_preinv(static_cast<ulong>(sum >> FLINT_BITS), static_cast<ulong>(sum),
                                modulus.n, modulus.ninv);
        }
        entries(product, i)[j] = static_cast<ulong>(sum);
      }
    }
  }
  return product;
}

}  // namespace schur
