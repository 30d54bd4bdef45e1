#include "algebra/real_splitting.hpp"

#include <algorithm>
#include <cmath>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

// Below these shares, a length is taken for zero: in what is computed afresh, and after many steps.
constexpr double fresh_error = 1e-7;
constexpr double worn_error = 1e-4;

constexpr Int balancing_rounds = 6;

double random_real(Chance& chance) { return static_cast<double>(chance() >> 11U) * 0x1p-52 - 1; }

double length_of(const RealMatrix& matrix) {
  double sum = 0;
  for (const Reals& row : matrix) sum += dot(row, row);
  return std::sqrt(sum);
}

}  // namespace

RealMatrix RealSplitting::Place::matrix(const Reals& row) const {
  RealMatrix matrix;
  for (const double* next = &row[first]; matrix.size() < size; next += size)
    matrix.emplace_back(next, next + size);
  return matrix;
}

void RealSplitting::Place::set(Reals& row, const RealMatrix& matrix) const {
  for (Index i = 0; i < size; ++i) std::ranges::copy(matrix[i], &row[first + i * size]);
}

// An eigenvector of a random element has the least rank at one place, and vanishes at the others.
RealSplitting::RealSplitting(const Order& order, Chance& chance) : rows_(order.dimension()) {
  const IntegerMatrix x = small_random_matrix(1, order.dimension(), 100, chance);
  for (const Reals& vector : eigenvectors(approximated(order.right(x)))) {
    const Reals seen = combination(vector, rows_);
    if (dot(vector, vector) > 0.2 && dot(seen, seen) < worn_error * worn_error)
      add_place(order, vector);
  }
  check_precision(rows_.front().size() >= order.dimension());
  const Reals one = combination(approximated(order.one).front(), rows_);
  for (const Place place : places_) scale(place, 1 / length_of(place.matrix(one)));
}

// The algebra acts on the left ideal of the eigenvector z, which some of the b z span.
void RealSplitting::add_place(const Order& order, const Reals& eigenvector) {
  Reals z;
  add_multiple(z = Reals(eigenvector.size()), 0x1p44, eigenvector);
  const RealMatrix times_z = approximated(order.right(rounded({z})));
  const auto [frame, positions, log_volume] = orthonormal_basis(times_z, fresh_error);
  check_precision(!frame.empty() && frame.size() * frame.size() <= 4 * order.dimension());
  const Place place = places_.emplace_back(Place{rows_.front().size(), frame.size()});
  const RealMatrix projection = times_z * transposed(frame);
  for (const Index k : positions) {
    const RealMatrix images =
        approximated(order.right(unit_vector(order.dimension(), k).numerators())) * projection;
    for (Index b = 0; b < rows_.size(); ++b)
      rows_[b].insert(rows_[b].end(), images[b].begin(), images[b].end());
  }
  balance(place);
}

// Sinkhorn's iteration: the columns of all matrices are made orthonormal, then their rows, and so
// on.
void RealSplitting::balance(Place place) {
  for (Int round = 0; round < balancing_rounds; ++round) {
    RealMatrix all;
    for (const Reals& row : rows_) std::ranges::move(place.matrix(row), std::back_inserter(all));
    RealMatrix lower;
    extend_cholesky_factor(lower, gram_matrix(transposed(all)));
    all = forward_substitution(lower, std::move(all));
    auto next = all.begin();
    for (Reals& row : rows_) {
      const auto first = std::exchange(next, next + static_cast<Int>(place.size));
      place.set(row, transposed({first, next}));
    }
  }
}

void RealSplitting::scale(Place place, double factor) {
  check_precision(std::isfinite(factor));
  for (Reals& row : rows_) {
    for (Index k = 0; k < place.size * place.size; ++k) row[place.first + k] *= factor;
  }
}

// For an element X, the matrix X X^T is a positive member of the algebra, and so keeps the form of
// the norm at a complex or quaternionic place.
void RealSplitting::bend(Chance& chance) {
  Reals random(rows_.front().size());
  for (const Reals& row : rows_)
    add_multiple(random, random_real(chance) / std::sqrt(dot(row, row)), row);
  for (const Place place : places_) {
    const RealMatrix x = place.matrix(random);
    RealMatrix factor = gram_matrix(x);
    const double mean = length_of(x) * length_of(x) / static_cast<double>(place.size);
    for (Index i = 0; i < place.size; ++i) factor[i][i] += mean / 4;
    Reals product(place.size * place.size);
    for (Reals& row : rows_) {
      std::ranges::fill(product, 0);
      for (Index k = 0; k < product.size(); ++k) {
        add_multiple(&product[k - k % place.size], factor[k / place.size][k % place.size] / mean,
                     &row[place.first + k % place.size * place.size], place.size);
      }
      std::ranges::copy(product, &row[place.first]);
    }
  }
}

bool RealSplitting::looks_singular(const Reals& row) const {
  return std::ranges::all_of(places_, [&](Place place) {
    return orthonormal_basis(place.matrix(row), worn_error).frame.size() < place.size;
  });
}

}  // namespace schur
