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

// The members of a basis may differ widely in size, as 1, i, j and ij do for large a and b. Here
// each is divided by its size, which Osborne's balancing of a random element tells.
class RealSplitting::ScaledOrder {
 public:
  ScaledOrder(const Order& order, Chance& chance) : order_(&order), sizes_(order.dimension(), 1) {
    for (Int round = 0; round < 3; ++round) {
      RealMatrix x = right(random_element(chance));
      for (Index step = 0; step < 16 * x.size(); ++step) {
        const Index i = step % x.size();
        double row = 0;
        double column = 0;
        for (Index j = 0; j < x.size(); ++j) {
          row += j == i ? 0 : std::abs(x[i][j]);
          column += j == i ? 0 : std::abs(x[j][i]);
        }
        const double factor = row > 0 && column > 0 ? std::sqrt(row) / std::sqrt(column) : 1;
        sizes_[i] *= factor;
        for (Index j = 0; j < x.size(); ++j) {
          x[i][j] /= factor;
          x[j][i] *= factor;
        }
      }
    }
  }

  const Reals& sizes() const { return sizes_; }

  Reals random_element(Chance& chance) const {
    Reals x(sizes_.size());
    for (double& entry : x) entry = random_real(chance);
    return x;
  }

  RealMatrix right(Reals x) const {
    const double unit = 0x1p44 * std::ranges::max(sizes_);
    for (Index j = 0; j < x.size(); ++j) x[j] *= unit / sizes_[j];
    IntegerMatrix integers = rounded({x});
    const double content = fmpz_get_d(integers.content().raw());
    RealMatrix matrix = approximated(order_->right(integers /= integers.content()));
    for (Index i = 0; i < x.size(); ++i) {
      for (Index j = 0; j < x.size(); ++j) matrix[i][j] *= content / unit * sizes_[j] / sizes_[i];
    }
    return matrix;
  }

 private:
  const Order* order_;
  Reals sizes_;
};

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
  const ScaledOrder scaled(order, chance);
  for (const Reals& vector : eigenvectors(scaled.right(scaled.random_element(chance)))) {
    const Reals seen = combination(vector, rows_);
    if (dot(vector, vector) > 0.2 && dot(seen, seen) < worn_error * worn_error)
      add_place(scaled, vector);
  }
  check_precision(rows_.front().size() >= order.dimension());
  for (Index b = 0; b < rows_.size(); ++b) {
    for (double& entry : rows_[b]) entry *= scaled.sizes()[b];
  }
  const Reals one = combination(approximated(order.one).front(), rows_);
  for (const Place place : places_) scale(place, 1 / length_of(place.matrix(one)));
}

// The algebra acts on the left ideal of the eigenvector z, which some of the b z span.
void RealSplitting::add_place(const ScaledOrder& order, const Reals& eigenvector) {
  const RealMatrix times_z = order.right(eigenvector);
  const auto [frame, positions, log_volume] = orthonormal_basis(times_z, fresh_error);
  check_precision(!frame.empty() && frame.size() * frame.size() <= 4 * rows_.size());
  const Place place = places_.emplace_back(Place{rows_.front().size(), frame.size()});
  const RealMatrix projection = times_z * transposed(frame);
  for (const Index k : positions) {
    Reals member(rows_.size());
    member[k] = 1;
    const RealMatrix images = order.right(member) * projection;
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
      place.set(row, transposed(RealMatrix(first, next)));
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
