// Vectors of floating point numbers, for lattice reduction. They only choose steps, each of which
// is then taken exactly. So rounding can spoil the size of a result, and nothing else.
#pragma once

#include <algorithm>

#include <cmath>
#include <exception>
#include <vector>

#include "linear/integer_matrix.hpp"

namespace schur {

// Floating point was not precise enough to steer a reduction.
struct PrecisionLost : std::exception {};

inline void check_precision(bool is_enough) {
  if (!is_enough) throw PrecisionLost();
}

using Reals = std::vector<double>;
using RealMatrix = std::vector<Reals>;

inline double dot(const double* x, const double* y, Index length) {
  double sum = 0;
#pragma omp simd reduction(+ : sum) simdlen(8)
  for (Index i = 0; i < length; ++i) sum += x[i] * y[i];
  return sum;
}

inline void add_multiple(double* sum, double factor, const double* term, Index length) {
#pragma omp simd
  for (Index i = 0; i < length; ++i) sum[i] += factor * term[i];
}

// The shorter vector counts as padded with zeros. In a sum, that must be the term.
inline double dot(const Reals& x, const Reals& y) {
  return dot(x.data(), y.data(), std::min(x.size(), y.size()));
}
inline void add_multiple(Reals& sum, double factor, const Reals& term) {
  if (factor != 0) add_multiple(sum.data(), factor, term.data(), term.size());
}

// The combination of the rows with the given coefficients. The last row must be the longest.
Reals combination(const Reals& coefficients, const RealMatrix& rows);

RealMatrix real_identity(Index size);
RealMatrix approximated(const IntegerMatrix& matrix);

// There must be a row. Throws PrecisionLost if an entry is not finite.
IntegerMatrix rounded(const RealMatrix& rows);

// For each row r, the x with lower x^T = r^T. The rows of the lower triangular matrix end at the
// diagonal, and entries past its size stay as they are.
RealMatrix forward_substitution(const RealMatrix& lower, RealMatrix rows);

// The scalar products of some vectors. The first must be the longest.
RealMatrix gram_matrix(const RealMatrix& vectors);

// As in blas.hpp. Throws PrecisionLost if an entry is not finite.
RealMatrix eigenvectors(const RealMatrix& square);

RealMatrix operator*(const RealMatrix& left, const RealMatrix& right);
RealMatrix transposed(const RealMatrix& matrix);

// An orthonormal basis of the span of some rows, and the positions of rows that span it too. What
// is shorter than the given share of the longest row counts as zero.
struct OrthonormalBasis {
  RealMatrix frame;
  std::vector<Index> positions;
  double log_volume = 0;  // Of those rows.
};
OrthonormalBasis orthonormal_basis(RealMatrix rows, double share);

// The dual of a basis of the whole space, by Gauss-Jordan elimination.
RealMatrix dual_basis(RealMatrix basis);

// Extends the lower triangular Cholesky factor of a Gram matrix, given the next rows of the latter.
void extend_cholesky_factor(RealMatrix& lower, const RealMatrix& gram_rows);

}  // namespace schur
