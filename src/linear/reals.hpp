// Vectors of floating point numbers, for lattice reduction. They only choose steps, each of which
// is then taken exactly. So rounding can spoil the size of a result, and nothing else.
#pragma once

#include <algorithm>
#include <array>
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

// Both loops are unrolled, so that a compiler uses vector instructions with its default options.
inline double dot(const double* x, const double* y, Index length) {
  std::array<double, 4> sums{};
  Index i = 0;
  for (; i + 4 <= length; i += 4) {
    sums[0] += x[i] * y[i];
    sums[1] += x[i + 1] * y[i + 1];
    sums[2] += x[i + 2] * y[i + 2];
    sums[3] += x[i + 3] * y[i + 3];
  }
  for (; i < length; ++i) sums[0] += x[i] * y[i];
  return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

inline void add_multiple(double* __restrict sum, double factor, const double* __restrict term,
                         Index length) {
  Index i = 0;
  for (; i + 4 <= length; i += 4) {
    sum[i] += factor * term[i];
    sum[i + 1] += factor * term[i + 1];
    sum[i + 2] += factor * term[i + 2];
    sum[i + 3] += factor * term[i + 3];
  }
  for (; i < length; ++i) sum[i] += factor * term[i];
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

// The x with lower x^T = right^T, for a lower triangular matrix whose rows end at the diagonal.
Reals forward_substitution(const RealMatrix& lower, Reals right);

// The dual of a basis of the whole space, by Gauss-Jordan elimination.
RealMatrix dual_basis(RealMatrix basis);

// Extends the lower triangular Cholesky factor of a Gram matrix, given the next row of the latter.
void extend_cholesky_factor(RealMatrix& lower, const Reals& gram_row);

}  // namespace schur
