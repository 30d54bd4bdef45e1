#include "lattice/short_basis.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <random>
#include <utility>

#include "arith/interrupt.hpp"
#include "lattice/floating_lattice.hpp"
#include "lattice/seysen.hpp"
#include "linear/solving.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// At first so many vectors at the end of the basis are reduced by LLL. They take up the index of
// the independent vectors, and so get shorter. Each further one would add about so many bits to the
// entries, and joins them once it saves as many.
constexpr Index first_tail_rank = 24;
constexpr double bits_for_a_vector = 0.09;

// For each attempt: how long the dual of an independent vector may be, times its own length.
constexpr std::array<double, short_basis_attempts> longest_duals{30, 20, 45, 10, 150, 5};

constexpr Index sample_size = 85;

// A basis over Z. Its head is triangular in the Gram-Schmidt frame of the independent vectors. Its
// tail is a reduced basis of the projection away from the head.
class SplitBasis {
 public:
  SplitBasis(const IntegerMatrix& gram, Index head_rank, const IntegerMatrix& tail, Index step)
      : step_(step),
        most_bits_(gram.bits() + 48),
        head_(window(gram, 0, 0, head_rank, gram.columns())),
        tail_(tail.rows() + 1, gram.columns()),
        is_replaced_(head_rank) {
    extend_cholesky_factor(frame_, approximated(gram));
    head_rows_.assign(frame_.begin(), frame_.begin() + static_cast<Int>(head_rank));
    set_window(tail_, 0, 0, tail);
  }

  const IntegerMatrix& head() const { return head_; }
  IntegerMatrix tail() const { return window(tail_, 0, 0, tail_.rows() - 1, tail_.columns()); }
  bool is_replaced(Index i) const { return is_replaced_[i]; }

  RealMatrix coordinates(const IntegerMatrix& vectors) const {
    poll_interrupt();
    return forward_substitution(frame_, approximated(vectors));
  }

  // Shortens some vectors by the head, and gives their projections away from it.
  RealMatrix projected(IntegerMatrix& vectors) const {
    for (Int pass = 0;; ++pass) {
      check_precision(pass < 100);
      RealMatrix rows = coordinates(vectors);
      RealMatrix factors(rows.size(), Reals(head_.rows()));
      double largest = 0;
      for (Index i = 0; i < rows.size(); ++i) {
        for (Index j = head_.rows(); j-- > 0;) {
          const double coefficient = rows[i][j] / head_rows_[j][j];
          if (std::abs(coefficient) < 0.5005) continue;
          factors[i][j] = -std::round(coefficient);
          add_multiple(rows[i], factors[i][j], head_rows_[j]);
          largest = std::max(largest, std::abs(factors[i][j]));
        }
        rows[i].erase(rows[i].begin(), rows[i].begin() + std::ssize(head_rows_));
      }
      if (largest > 0) vectors += rounded(factors) * head_;
      if (largest < 64) return rows;
    }
  }

  // Makes the lattice hold all of some vectors. Most of them it soon does, which one pass shows.
  void absorb_all(const IntegerMatrix& vectors) {
    for (Index batch = 1, done = 0; done < vectors.rows(); done += batch, batch *= 4) {
      batch = std::min(batch, vectors.rows() - done);
      report_progress("vectors taken into a lattice", static_cast<Int>(done),
                      static_cast<Int>(vectors.rows()));
      for (IntegerMatrix rest = remainders(window(vectors, done, 0, batch, vectors.columns()));
           rest.rows() > 0;
           rest = remainders(window(rest, 1, 0, rest.rows() - 1, rest.columns()))) {
        absorb(rows_of(rest, {0}));
      }
    }
  }

  // Together with the one more vector, whose projection becomes zero.
  void reduce_tail() {
    solver_.clear();
    double least_potential = HUGE_VAL;
    for (Int stalled = 0;;) {
      check_precision(tail_.bits() < most_bits_ && stalled < 8);
      FloatingLattice lattice(projected(tail_));
      const bool is_done = lattice.absorb();
      tail_ = rounded(lattice.change()) * tail_;
      if (is_done) return;
      stalled = lattice.log_potential() < least_potential - 0.5 ? 0 : stalled + 1;
      least_potential = std::min(least_potential, lattice.log_potential());
      if (step_ == 0 || head_.rows() == 0 || !is_tail_too_short(lattice.log_volume())) continue;
      lengthen_tail();
      least_potential = HUGE_VAL;
    }
  }

  // A flatter basis has a shorter dual basis.
  void polish_tail() {
    FloatingLattice lattice(projected(tail_));
    lattice.reduce_deeply();
    tail_ = rounded(lattice.change()) * tail_;
    projected(tail_);
    solver_.clear();
  }

  // Of some vectors, the coefficients of the tail, rounded.
  RealMatrix tail_coefficients(IntegerMatrix& vectors) {
    if (solver_.empty()) {
      IntegerMatrix basis = tail();
      solver_ = dual_basis(projected(basis));
    }
    RealMatrix rows = projected(vectors);
    for (Reals& row : rows) {
      Reals coefficients;
      for (const Reals& dual : solver_) coefficients.push_back(std::round(dot(row, dual)));
      row = std::move(coefficients);
    }
    return rows;
  }

 private:
  // Against the independent vectors that it began with.
  bool is_tail_too_short(double log_volume) const {
    const auto rank = static_cast<double>(tail_.rows() - 1);
    for (Index i = head_.rows(); i < frame_.size(); ++i) log_volume -= std::log2(frame_[i][i]);
    return -log_volume > bits_for_a_vector * rank * rank;
  }

  void lengthen_tail() {
    const Index kept = head_.rows() - std::min(step_, head_.rows());
    tail_ = stacked(window(head_, kept, 0, head_.rows() - kept, head_.columns()), tail_);
    head_ = window(head_, 0, 0, kept, head_.columns());
    head_rows_.resize(kept);
  }

  // Those that are not in the lattice, less a vector that is.
  IntegerMatrix remainders(IntegerMatrix vectors) {
    if (vectors.rows() == 0) return vectors;
    IntegerMatrix multiples = rounded(tail_coefficients(vectors));
    multiples *= -1;
    vectors += multiples * tail();
    projected(vectors);
    std::vector<Index> others;
    for (Index i = 0; i < vectors.rows(); ++i) {
      if (fmpz_mat_is_zero_row(vectors.raw(), static_cast<slong>(i)) == 0) others.push_back(i);
    }
    return rows_of(vectors, others);
  }

  void absorb(IntegerMatrix vector) {
    IntegerMatrix rest = remainders(std::move(vector));
    if (rest.rows() == 0) return;
    if (IntegerMatrix copy = rest; is_in_head(projected(copy).front()))
      return absorb_in_head(std::move(rest));
    set_window(tail_, tail_.rows() - 1, 0, rest);
    reduce_tail();
    absorb_in_head(rows_of(tail_, {tail_.rows() - 1}));
  }

  bool is_in_head(const Reals& projection) const {
    return std::ranges::all_of(
        solver_, [&](const Reals& dual) { return std::abs(dot(projection, dual)) < 1e-6; });
  }

  // Euclid's algorithm on the last Gram-Schmidt coefficient that is not zero.
  void absorb_in_head(IntegerMatrix vector) {
    for (Int round = 0;; ++round) {
      check_precision(round < 2000);
      projected(vector);
      Reals row = std::move(coordinates(vector).front());
      Index j = head_.rows();
      while (j > 0 && std::abs(row[j - 1] / head_rows_[j - 1][j - 1]) < 1e-6) --j;
      if (j-- == 0) return;
      row.resize(j + 1);
      head_rows_[j] = std::move(row);
      is_replaced_[j] = true;
      IntegerMatrix replaced = rows_of(head_, {j});
      set_window(head_, j, 0, vector);
      vector = std::move(replaced);
    }
  }

  Index step_;        // So many vectors at a time may go from the head to the tail.
  Int most_bits_;     // Past this, rounding errors have led the reduction astray.
  RealMatrix frame_;  // The Cholesky factor.
  IntegerMatrix head_;
  RealMatrix head_rows_;
  IntegerMatrix tail_;  // With room for one more vector.
  RealMatrix solver_;   // The dual basis of the projected tail, if it is known.
  std::vector<bool> is_replaced_;
};

// The runs of the head that are still the multiples of a given vector stay. The others join the
// tail, in which a basis over the ring is then sought. The independent vectors get that order.
SplitBasis basis_over_ring(const SpanningVectors& lattice, const SplitBasis& over_z,
                           ShortBasis& result) {
  const Index width = lattice.scalars.size();
  const Index head_rank = over_z.head().rows();
  std::vector<Index> order(lattice.dimension);
  std::iota(order.begin(), order.end(), 0);
  const Index kept = std::stable_partition(order.begin(), order.end(),
                                           [&](Index i) {
                                             bool stays = i < head_rank;
                                             for (Index a = 0; a < width && stays; ++a)
                                               stays = !over_z.is_replaced(i - i % width + a);
                                             return stays;
                                           }) -
                     order.begin();
  const std::vector<Index> positions = std::exchange(result.independent, {});
  for (Index i = 0; i < order.size(); i += width)
    result.independent.push_back(positions[order[i] / width]);
  result.gram = columns_of(rows_of(result.gram, order), order);
  IntegerMatrix tail = columns_of(rows_of(stacked(over_z.head(), over_z.tail()),
                                          {order.begin() + static_cast<Int>(kept), order.end()}),
                                  order);

  SplitBasis basis(result.gram, kept, tail, 0);
  basis.reduce_tail();
  basis.polish_tail();
  tail = basis.tail();
  IntegerMatrix multiples = with_multiples(tail, lattice);
  std::vector<RealMatrix> scalars(width);
  Index row = 0;
  for (Reals& coefficients : basis.tail_coefficients(multiples))
    scalars[row++ % width].push_back(std::move(coefficients));
  RealMatrix projections = basis.projected(tail);
  projections.emplace_back(tail.rows());
  IntegerMatrix chosen = rounded(ring_basis_or_sublattice(std::move(projections), scalars)) * tail;
  basis.projected(chosen);
  std::vector<Index> firsts;
  for (Index i = 0; i < kept; i += width) firsts.push_back(i);
  result.vectors = stacked(rows_of(result.gram, firsts), chosen);
  return basis;
}

// Seysen's reduction of the tail alone. Its parts in the span of the head are reduced anew after
// the change, and so must not count against it.
void balance_tail(IntegerMatrix& vectors, const SplitBasis& basis, const SpanningVectors& lattice,
                  const std::vector<RealMatrix>& scalars) {
  const Index head_rank = basis.head().rows();
  const Index kept = head_rank / scalars.size();
  if (kept == 0) return;
  IntegerMatrix tail =
      with_multiples(window(vectors, kept, 0, vectors.rows() - kept, vectors.columns()), lattice);
  double hidden = 0;
  for (const Reals& row : basis.coordinates(tail)) hidden += dot(row.data(), row.data(), head_rank);
  IntegerMatrix shortened = tail;
  shortened = rounded(seysen_reduced(basis.projected(shortened), scalars, hidden)) * tail;
  basis.projected(shortened);
  set_window(vectors, kept, 0, shortened);
}

ShortBasis reduced_basis(const SpanningVectors& lattice, const IndependentVectors& independent,
                         Index samples) {
  const Index width = lattice.scalars.size();
  const Index size = lattice.dimension;
  ShortBasis result{independent.positions,
                    with_multiples(rows_of(independent.all, independent.positions), lattice),
                    IntegerMatrix(0, 0)};
  const Index tail = std::min(size, std::max<Index>(first_tail_rank / width, 2) * width);
  SplitBasis basis(result.gram, size - tail, window(result.gram, size - tail, 0, tail, size),
                   (15 + width) / width * width);
  std::vector<Index> sample(lattice.count);
  std::iota(sample.begin(), sample.end(), 0);
  std::minstd_rand random;
  for (Index i = 0; i < lattice.count; ++i)
    std::swap(sample[i], sample[i + random() % (lattice.count - i)]);
  sample.resize(std::min(samples, lattice.count));
  basis.absorb_all(with_multiples(rows_of(independent.all, sample), lattice));
  basis.polish_tail();
  if (width == 1) {
    result.vectors = stacked(basis.head(), basis.tail());
  } else {
    basis = basis_over_ring(lattice, basis, result);
  }
  std::vector<RealMatrix> scalars;
  for (const IntegerMatrix& scalar : lattice.scalars) scalars.push_back(approximated(scalar));
  balance_tail(result.vectors, basis, lattice, scalars);
  const IntegerMatrix all = with_multiples(result.vectors, lattice);
  result.vectors = rounded(seysen_reduced(basis.coordinates(all), scalars)) * all;
  return result;
}

}  // namespace

IntegerMatrix ShortBasis::combined(const Matrix& independent_vectors) const {
  return combination_with_images(Matrix(vectors), Matrix(gram), independent_vectors,
                                 [](const Matrix& candidate) { return is_integral(candidate); })
      .numerators();
}

std::optional<ShortBasis> short_basis(const SpanningVectors& lattice, Int attempt) {
  const std::optional<IndependentVectors> independent =
      independent_vectors(lattice, longest_duals.at(attempt));
  if (!independent) return std::nullopt;
  try {
    return reduced_basis(
        lattice, *independent,
        attempt == 0 && lattice.count > lattice.dimension ? sample_size : lattice.count);
  } catch (const PrecisionLost&) {
    IntegerMatrix vectors = rows_of(independent->all, independent->positions);
    return ShortBasis{independent->positions, with_multiples(vectors, lattice), std::move(vectors),
                      false};
  }
}

}  // namespace schur
