// The multiplication is a tensor with three legs: two factors and the product. Each leg gets a real
// basis of its own, and each in turn is made orthonormal for the tensor. That converges to sums of
// squares of matrix entries (Buergisser, Garg, Oliveira, Walter and Wigderson, Alternating
// minimization, scaling algorithms, and the null-cone problem from invariant theory, 2018).
#include "algebra/balanced_basis.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "lattice/lattice_reduction.hpp"
#include "lattice/reals.hpp"

namespace schur {
namespace {

// The rounds in floating point, after which the tensor is computed afresh.
constexpr Int rounds_in_a_pass = 40;

// A round that lowers the norm by less than this, at a fixed volume, ends the iteration.
constexpr double least_gain = 1e-3;

// So many random elements stand for all right factors.
constexpr Index right_factors = 6;

using Bases = std::array<IntegerMatrix, 3>;

// Entry k of row (j, i) is the k-th coordinate of the product of the i-th left and the j-th right
// factor.
RealMatrix tensor_in(const Order& order, const Bases& bases) {
  const auto& [product, left, right] = bases;
  Matrices slices;
  for (Index j = 0; j < right.rows(); ++j)
    slices.emplace_back(left * order.right(rows_of(right, {j})) * transposed(product));
  IntegerMatrix all = stacked(slices).numerators();
  fmpz_mat_scalar_tdiv_q_2exp(all.raw(), all.raw(), std::max<Int>(all.bits() - 400, 0));
  return approximated(all);
}

// Makes the last leg orthonormal, and moves it to the front. Tells the logarithm of the gain.
double normalise(RealMatrix& tensor, RealMatrix& change, Index next) {
  const Index d = change.size();
  RealMatrix gram = gram_matrix(transposed(tensor));
  double mean = 0;
  for (Index i = 0; i < d; ++i)
    mean += (gram[i][i] = gram[i][i] * (1 + 0x1p-30) + 0x1p-200) / static_cast<double>(d);
  RealMatrix lower;
  extend_cholesky_factor(lower, gram);
  change = forward_substitution(lower, std::move(change));
  const RealMatrix turned = transposed(forward_substitution(lower, std::move(tensor)));
  tensor.clear();
  double gain = std::log(mean);
  for (Index k = 0; k < d; ++k) {
    for (Index j = 0; j < turned[k].size(); j += next)
      tensor.emplace_back(&turned[k][j], &turned[k][j] + next);
    gain -= 2 * std::log(lower[k][k]) / static_cast<double>(d);
  }
  return gain;
}

// Tells whether they were balanced already.
bool improve(const Order& order, Bases& bases) {
  RealMatrix tensor = tensor_in(order, bases);
  std::vector<RealMatrix> changes;
  for (const IntegerMatrix& basis : bases) changes.push_back(real_identity(basis.rows()));
  double total = 0;
  for (Int round = 0; round < rounds_in_a_pass; ++round) {
    poll_interrupt();
    double gain = 0;
    for (Index leg = 0; leg < 3; ++leg)
      gain += normalise(tensor, changes[leg], changes[(leg + 1) % 3].size());
    total += gain;
    if (!(gain > least_gain)) break;
  }
  for (Index leg = 0; leg < bases.size(); ++leg) {
    double least = HUGE_VAL;
    for (Index i = 0; i < changes[leg].size(); ++i) least = std::min(least, changes[leg][i][i]);
    for (Reals& row : changes[leg]) {
      for (double& x : row) x *= 0x1p24 / least;
    }
    bases.at(leg) = transposed(rounded(changes[leg])) * bases.at(leg);
  }
  return total < 0.1;
}

// The product of a lower triangular matrix with the result is scalar, to 32 bits.
IntegerMatrix nearly_inverse(const IntegerMatrix& lower) {
  const Index d = lower.rows();
  IntegerMatrix x = IntegerMatrix::identity(d);
  x *= big_power(2, lower.bits() + 32);
  for (Index i = 0; i < d; ++i) {
    for (Index j = 0; j <= i; ++j) {
      for (Index k = j; k < i; ++k) fmpz_submul(x.entry(i, j), lower.entry(i, k), x.entry(k, j));
      fmpz_tdiv_q(x.entry(i, j), x.entry(i, j), lower.entry(i, i));
    }
  }
  return x;
}

}  // namespace

IntegerMatrix balanced_basis(const Order& order) {
  Chance chance(1);
  const Int bits = order.right(small_random_matrix(1, order.dimension(), 1, chance)).bits();
  if (bits <= crossovers::bits_for_floating_point)
    return IntegerMatrix::identity(order.dimension());
  const IntegerMatrix one = IntegerMatrix::identity(order.dimension());
  Bases bases{one, one,
              one.rows() <= right_factors
                  ? one
                  : small_random_matrix(right_factors, one.rows(), 4, chance)};
  const Int most_passes = 4 + bits / 4;
  try {
    for (Int pass = 0; pass < most_passes && !improve(order, bases); ++pass)
      report_progress("passes in balancing an order", pass, most_passes);
  } catch (const PrecisionLost&) {
    bases[1] = one;
  }
  // The length of y is that of x -> xy, as a map from the left leg to itself.
  const IntegerMatrix& left = bases[1];
  const IntegerMatrix back = nearly_inverse(left);
  Matrices images;
  while (images.size() < 3)
    images.emplace_back(order.left(small_random_matrix(1, order.dimension(), 4, chance) * left) *
                        back);
  IntegerMatrix rows = side_by_side(images).numerators();
  const Int spare = rows.bits() - 3 * bits - 32;
  fmpz_mat_scalar_tdiv_q_2exp(rows.raw(), rows.raw(), std::max<Int>(spare, 0));
  return shortening(rows);
}

}  // namespace schur
