#include "lattice/floating_lattice.hpp"

#include <map>
#include <random>
#include <tuple>
#include <utility>

#include "arith/interrupt.hpp"
#include "linear/lifting.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

constexpr double lovasz_constant = 0.99;

// Rounding errors grow as the entries of the change of basis do.
constexpr double harmless_change = 0x1p8;
constexpr double largest_change = 0x1p27;
constexpr double largest_change_with_fresh_frames = 0x1p36;

// Below this, a Gram-Schmidt coefficient is taken for zero; and in vectors that have been through
// some steps, for doubtful.
constexpr double rounding_error = 1e-12;
constexpr double zero_coefficient = 1e-7;
constexpr double doubtful_coefficient = 1e-3;

// Far more than a reduction takes, unless rounding errors have led it into a cycle.
constexpr Index most_steps = Index{1} << 25;

// The combinations of basis vectors that are tried as a generator of a direct summand.
constexpr Index most_terms = 5;
constexpr Index candidates_in_a_round = 100;

double largest_entry(const Reals& row) {
  double largest = 0;
  for (const double x : row) largest = std::max(largest, std::abs(x));
  return largest;
}

}  // namespace

FloatingLattice::FloatingLattice(RealMatrix vectors)
    : given_(std::move(vectors)),
      change_(real_identity(given_.size())),
      dual_change_(change_),
      largest_change_(largest_change) {
  orthogonalise();
}

// Modified Gram-Schmidt.
void FloatingLattice::orthogonalise() {
  poll_interrupt();
  const Index count = given_.size() - 1;
  rows_.assign(count + 1, Reals(count));
  RealMatrix frame;
  for (Index i = 0; i <= count; ++i) {
    Reals rest = combination(change_[i], given_);
    for (Index j = 0; j < i; ++j) {
      rows_[i][j] = dot(rest, frame[j]);
      add_multiple(rest, -rows_[i][j], frame[j]);
    }
    if (i == count) break;
    rows_[i][i] = std::sqrt(dot(rest, rest));
    for (double& x : rest) x /= rows_[i][i];
    frame.push_back(std::move(rest));
  }
}

double FloatingLattice::log_volume() const {
  double sum = 0;
  for (Index i = 0; i < rank(); ++i) sum += std::log2(std::abs(rows_[i][i]));
  return sum;
}

double FloatingLattice::log_potential() const {
  double sum = 0;
  for (Index i = 0; i < rank(); ++i)
    sum += static_cast<double>(rank() - i) * std::log2(std::abs(rows_[i][i]));
  return sum;
}

void FloatingLattice::add(Index to, double factor, Index from) {
  add_multiple(rows_[to].data(), factor, rows_[from].data(), from + 1);
  add_multiple(change_[to], factor, change_[from]);
  if (!dual_change_.empty()) add_multiple(dual_change_[from], -factor, dual_change_[to]);
}

void FloatingLattice::size_reduce(Index k) {
  bool has_changed = false;
  for (Index j = k; j-- > 0;) {
    if (!(std::abs(rows_[k][j]) > 0.505 * std::abs(rows_[j][j]))) continue;
    add(k, -std::round(rows_[k][j] / rows_[j][j]), j);
    has_changed = true;
  }
  if (has_changed) largest_factor_ = std::max(largest_factor_, largest_entry(change_[k]));
}

void FloatingLattice::exchange(Index i, Index j) {
  std::swap(rows_[i], rows_[j]);
  std::swap(change_[i], change_[j]);
  if (!dual_change_.empty()) std::swap(dual_change_[i], dual_change_[j]);
}

// A rotation makes the rows triangular again.
void FloatingLattice::swap_with_previous(Index k) {
  exchange(k - 1, k);
  const double length = std::hypot(rows_[k - 1][k - 1], rows_[k - 1][k]);
  const double cosine = rows_[k - 1][k - 1] / length;
  const double sine = rows_[k - 1][k] / length;
  for (Index i = k - 1; i < rows_.size(); ++i) {
    double* pair = &rows_[i][k - 1];
    const double x = pair[0];
    pair[0] = cosine * x + sine * pair[1];
    pair[1] = i < k ? 0 : cosine * pair[1] - sine * x;
  }
}

// Where the k-th vector lowers the potential most: the product of the volumes of all initial parts.
Index FloatingLattice::best_position(Index k, Index lowest) const {
  Index best = k;
  double least = lovasz_constant;
  double ratio = 1;
  double norm = rows_[k][k] * rows_[k][k];
  for (Index i = k; i-- > lowest;) {
    norm += rows_[k][i] * rows_[k][i];
    ratio *= norm / (rows_[i][i] * rows_[i][i]);
    if (ratio < least) std::tie(least, best) = std::pair(ratio, i);
  }
  return best;
}

// Reduces the vectors from `first` to `end`, of which those before `from` are reduced already.
// Tells whether it got to the end. With deep insertions this is PotLLL (Fontein, Schneider and
// Wagner, Des. Codes Cryptogr. 73, 2014), which is slower and gives a flatter basis.
bool FloatingLattice::reduce(Index first, Index from, Index end, Insertions insertions) {
  for (Index k = from, steps = 0; k < end; ++steps) {
    if (steps % 1024 == 1023) poll_interrupt();
    check_precision(steps < most_steps);
    size_reduce(k);
    if (!(largest_factor_ < largest_change_)) return false;
    const Index position =
        best_position(k, insertions == Insertions::deep || k == first ? first : k - 1);
    if (position == k) {
      ++k;
    } else {
      for (; k > position; --k) swap_with_previous(k);
    }
  }
  return true;
}

// If the last coefficient of the extra vector that is not zero is the j-th, the vector can stand
// for the j-th of the basis. The Gram-Schmidt frame stays, and the volume is at least halved.
bool FloatingLattice::absorb() {
  dual_change_.clear();
  if (!reduce(0, 0, rank(), Insertions::adjacent)) return false;
  for (bool is_fresh = largest_factor_ < harmless_change;; is_fresh = false) {
    size_reduce(rank());
    if (!(largest_factor_ < largest_change_)) return false;
    const auto coefficient = [&](Index j) { return std::abs(rows_[rank()][j] / rows_[j][j]); };
    const double zero = zero_coefficient + largest_factor_ * rounding_error;
    Index end = rank();
    while (end > 0 && coefficient(end - 1) < zero) rows_[rank()][--end] = 0;
    if (end == 0) return largest_factor_ < harmless_change;
    if (!is_fresh && coefficient(end - 1) < doubtful_coefficient) return false;
    // Only a loss of precision leaves it larger, or no number at all.
    if (!(coefficient(end - 1) < 0.51)) return false;
    poll_interrupt();
    exchange(end - 1, rank());
    if (!reduce(0, end - 1, rank(), Insertions::adjacent)) return false;
  }
}

bool FloatingLattice::reduce_deeply() {
  dual_change_.clear();
  return reduce(0, 0, rank(), Insertions::deep);
}

// In the present basis, of a vector in the given one.
RealMatrix FloatingLattice::multiples(const Reals& vector,
                                      const std::vector<RealMatrix>& scalars) const {
  RealMatrix result;
  for (const RealMatrix& scalar : scalars) {
    const Reals given = combination(vector, scalar);
    Reals& coordinates = result.emplace_back(rank());
    for (Index j = 0; j < rank(); ++j) coordinates[j] = dot(given, dual_change_[j]);
  }
  return result;
}

// One round of Euclid's algorithm on the coordinates of a vector, from a position on. Returns where
// the least of them stands, or rank() if all are zero.
Index FloatingLattice::euclid_round(Index position, const Reals& own, RealMatrix& vectors,
                                    bool in_earnest) {
  Index least = rank();
  for (Index j = position; j < rank(); ++j) {
    check_precision(std::abs(own[j]) < 0x1p50);
    if (own[j] != 0 && (least == rank() || std::abs(own[j]) <= std::abs(own[least]))) least = j;
  }
  for (Index j = position; j < rank(); ++j) {
    if (j == least || own[j] == 0) continue;
    const double factor = std::round(own[j] / own[least]);
    for (Reals& vector : vectors) vector[j] -= factor * vector[least];
    if (in_earnest) add(least, factor, j);
  }
  return least;
}

// Changes the basis from a position on, so that it begins with a basis of the saturation of some
// vectors, and returns their index in that. If not in earnest, only the index is found.
double FloatingLattice::move_to(Index position, RealMatrix vectors, bool in_earnest) {
  double index = 1;
  for (const Reals& own : vectors) {
    const auto terms = [&] {
      return std::count_if(own.begin() + static_cast<Int>(position), own.end(),
                           [](double x) { return x != 0; });
    };
    Index least = euclid_round(position, own, vectors, in_earnest);
    while (terms() > 1) least = euclid_round(position, own, vectors, in_earnest);
    if (least == rank()) return HUGE_VAL;
    for (; least > position; --least) {
      for (Reals& vector : vectors) std::swap(vector[least - 1], vector[least]);
      if (in_earnest) exchange(least - 1, least);
    }
    index *= std::abs(own[position++]);
  }
  return index;
}

// Of some vectors in their saturation, modulo the basis before the position. If that saturation is
// all the rest, the index is a determinant, which may be too large for Euclid's algorithm.
double FloatingLattice::index_of(Index position, RealMatrix vectors) {
  if (position + vectors.size() < rank()) return move_to(position, std::move(vectors), false);
  for (Reals& vector : vectors)
    vector.erase(vector.begin(), vector.begin() + static_cast<Int>(position));
  const OrthonormalBasis span = orthonormal_basis(std::move(vectors), rounding_error);
  return span.frame.size() < rank() - position ? HUGE_VAL : std::round(std::exp2(span.log_volume));
}

// Modulo the vectors before the position. In rank above 1 most vectors will do. In rank 1 it must
// generate an ideal, and the basis vectors alone may be too few to choose from.
Reals FloatingLattice::generator_of_a_summand(Index position,
                                              const std::vector<RealMatrix>& scalars) {
  const Index choices = std::min(rank() - position, 2 * scalars.size());
  std::minstd_rand random;
  Reals best;
  double least_index = HUGE_VAL;
  // Each round offers longer combinations, the shortest first.
  for (Index terms = 1; terms <= most_terms && least_index > 1; ++terms) {
    std::map<double, Reals> candidates;
    for (Index trial = 0; trial < (terms == 1 ? choices : candidates_in_a_round); ++trial) {
      Reals coefficients(position + choices);
      coefficients[position + trial % choices] = 1;
      for (Index t = 1; t < terms; ++t)
        coefficients[position + random() % choices] += random() % 2 == 0 ? 1 : -1;
      const Reals vector = combination(coefficients, rows_);
      const double norm = dot(&vector[position], &vector[position], choices);
      if (norm > 0) candidates.emplace(norm, std::move(coefficients));
    }
    for (auto next = candidates.begin(); next != candidates.end() && least_index > 1; ++next) {
      Reals vector = combination(next->second, change_);
      vector.pop_back();
      const double index = index_of(position, multiples(vector, scalars));
      if (best.empty() || index < least_index)
        std::tie(least_index, best) = std::pair(index, vector);
    }
  }
  return best;
}

RealMatrix FloatingLattice::basis_over_ring(const std::vector<RealMatrix>& scalars) {
  RealMatrix basis;
  largest_change_ = largest_change_with_fresh_frames;
  for (Index position = 0; position < rank(); position += scalars.size()) {
    reduce(position, position, rank(), Insertions::deep);
    basis.push_back(generator_of_a_summand(position, scalars));
    if (position + scalars.size() == rank()) break;
    move_to(position, multiples(basis.back(), scalars), true);
    orthogonalise();
    check_precision(largest_factor_ < largest_change_);
  }
  return basis;
}

RealMatrix ring_basis_or_sublattice(RealMatrix vectors, const std::vector<RealMatrix>& scalars) {
  try {
    return FloatingLattice(std::move(vectors)).basis_over_ring(scalars);
  } catch (const PrecisionLost&) {
    const RealMatrix units = real_identity(scalars[0].size());
    RealMatrix chosen;
    Subspace span(units.size(), large_prime());
    for (Index i = 0; i < units.size(); ++i) {
      if (!span.add(Matrix(rounded({units[i]})))) continue;
      for (const RealMatrix& scalar : scalars) span.add(Matrix(rounded({scalar[i]})));
      chosen.push_back(units[i]);
    }
    check_precision(chosen.size() * scalars.size() == units.size());
    return chosen;
  }
}

}  // namespace schur
