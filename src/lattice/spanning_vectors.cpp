#include "lattice/spanning_vectors.hpp"

#include <array>
#include <random>
#include <tuple>
#include <utility>

#include "arith/interrupt.hpp"
#include "lattice/reals.hpp"

namespace schur {
namespace {

// The share of its norm that a vector should have outside the span of those chosen before it, and
// that below which it is taken to lie in the span.
constexpr double least_share = 0.02;
constexpr double no_share = 1e-9;

// How much nearer to that span its multiples may be.
constexpr double least_balance = 0.7;

// The length of a vector is estimated from its products with so many vectors of random signs.
constexpr Index probe_count = 8;
using Probes = std::array<double, probe_count>;

// A Cholesky factorisation that takes next the vector which adds the least volume, within reason.
class PivotedCholesky {
 public:
  PivotedCholesky(const SpanningVectors& lattice, double longest_dual)
      : lattice_(&lattice),
        longest_dual_(longest_dual),
        found_{{}, IntegerMatrix(lattice.count, lattice.dimension)} {
    for (Index i = 0; i < lattice.count; ++i)
      candidates_.push_back({lattice.norm(i), lattice.norm(i)});
  }

  std::optional<IndependentVectors> run() && {
    while (lower_.size() < lattice_->dimension) {
      poll_interrupt();
      report_progress("independent vectors found", std::ssize(lower_),
                      static_cast<Int>(lattice_->dimension));
      const auto [next, is_last_resort] = choice();
      if (next == lattice_->count) return std::nullopt;
      take(next, is_last_resort);
    }
    return std::move(found_);
  }

 private:
  struct Candidate {
    double norm;
    double outside;  // The norm of its projection away from the span.
    Reals coordinates{};
    Probes probes{};  // Of its coefficients in the chosen vectors.
    bool is_put_off = false;

    bool is_in_span() const { return !(outside > no_share * norm); }

    // The square of the bounded length, if it were chosen.
    double dual_norm() const {
      return (1 + dot(probes.data(), probes.data(), probe_count) / probe_count) * norm / outside;
    }
  };

  std::pair<Index, bool> choice() const {
    const Index none = candidates_.size();
    Index nearest = none;
    Index safest = none;
    double least_dual = HUGE_VAL;
    for (Index i = 0; i < none; ++i) {
      const Candidate& own = candidates_[i];
      if (own.is_in_span()) continue;
      const double dual = own.dual_norm();
      if (dual < least_dual) std::tie(least_dual, safest) = std::pair(dual, i);
      if (own.is_put_off || own.outside < least_share * own.norm ||
          dual > longest_dual_ * longest_dual_)
        continue;
      if (nearest == none || own.outside < 0.999 * candidates_[nearest].outside) nearest = i;
    }
    return nearest == none ? std::pair(safest, true) : std::pair(nearest, false);
  }

  // Over a larger ring, a vector can be near the span at one embedding alone.
  bool is_balanced(Index first) const {
    for (Index a = 1; first + a < lower_.size(); ++a) {
      if (lower_[first + a][first + a] / lower_[first][first] <
          least_balance * lower_[a][a] / lower_[0][0])
        return false;
    }
    return true;
  }

  void take(Index next, bool is_last_resort) {
    const Index first = lower_.size();
    const IntegerMatrix products = lattice_->products(next);
    set_window(found_.all, 0, first, products);
    const IntegerMatrix own = window(found_.all, next, 0, 1, first + products.columns());
    extend_cholesky_factor(lower_, approximated(with_multiples(own, *lattice_)));
    if (!is_last_resort && !is_balanced(first)) {
      candidates_[next].is_put_off = true;
      lower_.resize(first);
      return;
    }
    found_.positions.push_back(next);
    for (Index j = first; j < lower_.size(); ++j) {
      const Probes probes = next_probes(j);
      for (Index i = 0; i < candidates_.size(); ++i) {
        Candidate& other = candidates_[i];
        if (other.is_in_span()) continue;
        const double x =
            (fmpz_get_d(products.entry(i, j - first)) - dot(other.coordinates, lower_[j])) /
            lower_[j][j];
        other.coordinates.push_back(x);
        other.outside -= x * x;
        add_multiple(other.probes.data(), x, probes.data(), probe_count);
      }
    }
    candidates_[next].outside = 0;
  }

  // One more step of forward substitution, for each vector of signs.
  Probes next_probes(Index j) {
    Probes probes{};
    for (Index k = 0; k < probe_count; ++k) {
      probes[k] = ((random_() % 2 == 0 ? 1 : -1) - dot(solutions_[k], lower_[j])) / lower_[j][j];
      solutions_[k].push_back(probes[k]);
    }
    return probes;
  }

  const SpanningVectors* lattice_;
  double longest_dual_;
  IndependentVectors found_;
  std::vector<Candidate> candidates_;
  RealMatrix lower_;
  std::array<Reals, probe_count> solutions_;
  std::mt19937_64 random_;
};

}  // namespace

IntegerMatrix with_multiples(const IntegerMatrix& vectors, const SpanningVectors& lattice) {
  const Index width = lattice.scalars.size();
  if (width == 1) return vectors;

  IntegerMatrix all(vectors.rows() * width, vectors.columns());
  for (Index a = 0; a < width; ++a) {
    const IntegerMatrix part = times_blocks(vectors, transposed(lattice.adjoints[a]));
    for (Index i = 0; i < part.rows(); ++i) set_window(all, i * width + a, 0, rows_of(part, {i}));
  }
  return all;
}

std::optional<IndependentVectors> independent_vectors(const SpanningVectors& lattice,
                                                      double longest_dual) {
  return PivotedCholesky(lattice, longest_dual).run();
}

}  // namespace schur
