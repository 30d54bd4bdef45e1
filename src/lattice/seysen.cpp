#include "lattice/seysen.hpp"

#include <tuple>
#include <utility>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

// A sweep that gains less than this share is the last.
constexpr double least_gain = 0.002;

// If the Gram matrix is L L^T, the columns of 1/L are the dual basis.
RealMatrix dual_gram_matrix(const RealMatrix& gram) {
  RealMatrix lower;
  extend_cholesky_factor(lower, gram);
  return gram_matrix(forward_substitution(lower, real_identity(gram.size())));
}

// A Gram matrix whose vectors come in runs, with the matrices by which a step acts on those.
class RunGram {
 public:
  RunGram(RealMatrix gram, std::vector<RealMatrix> steps)
      : gram_(std::move(gram)),
        steps_(std::move(steps)),
        squares_(gram_.size() / width(), Reals(steps_.size())) {
    for (Index run = 0; run < gram_.size(); run += width()) measure(run);
  }

  double trace() const {
    double sum = 0;
    for (Index i = 0; i < gram_.size(); ++i) sum += gram_[i][i];
    return sum;
  }

  // Adding c times the a-th step of one run to another raises the trace by 2 c product + c^2
  // square.
  double square(Index from, Index a) const { return squares_[from / width()][a]; }
  double product(Index from, Index a, Index to) const {
    double sum = 0;
    for (Index r = 0; r < width(); ++r) {
      for (Index s = 0; s < width(); ++s) sum += steps_[a][r][s] * gram_[to + r][from + s];
    }
    return sum;
  }
  double transposed_product(Index from, Index a, Index to) const {
    double sum = 0;
    for (Index r = 0; r < width(); ++r) {
      for (Index s = 0; s < width(); ++s) sum += steps_[a][r][s] * gram_[from + s][to + r];
    }
    return sum;
  }

  void add(Index to, double factor, Index a, Index from) {
    const RealMatrix& step = steps_[a];
    for (Index r = 0; r < width(); ++r) {
      for (Index s = 0; s < width(); ++s)
        add_multiple(gram_[to + r], factor * step[r][s], gram_[from + s]);
    }
    for (Index r = 0; r < width(); ++r) {
      Reals& row = gram_[to + r];
      for (Index s = 0; s < width(); ++s)
        row[to + s] += factor * dot(step[s].data(), &row[from], width());
    }
    for (Index i = 0; i < gram_.size(); ++i) {
      for (Index r = 0; r < width(); ++r) gram_[i][to + r] = gram_[to + r][i];
    }
    measure(to);
  }

 private:
  Index width() const { return steps_.front().size(); }

  void measure(Index run) {
    for (Index a = 0; a < steps_.size(); ++a) {
      double& square = squares_[run / width()][a];
      square = 0;
      for (const Reals& row : steps_[a]) {
        for (Index s = 0; s < width(); ++s) {
          if (row[s] != 0) square += row[s] * dot(row.data(), &gram_[run + s][run], width());
        }
      }
    }
  }

  RealMatrix gram_;
  std::vector<RealMatrix> steps_;
  RealMatrix squares_;
};

std::vector<RealMatrix> negated_transposes(std::vector<RealMatrix> matrices) {
  for (RealMatrix& matrix : matrices) {
    for (Index r = 0; r < matrix.size(); ++r) {
      for (Index s = 0; s <= r; ++s)
        std::tie(matrix[r][s], matrix[s][r]) = std::pair(-matrix[s][r], -matrix[r][s]);
    }
  }
  return matrices;
}

}  // namespace

// Each step lowers the product of the traces of the two Gram matrices, to which the sum of the
// squares of the entries of a typical isometry is proportional.
RealMatrix seysen_reduced(const RealMatrix& basis, const std::vector<RealMatrix>& scalars,
                          double hidden_trace) {
  const Index size = basis.size();
  const Index width = scalars.size();
  RealMatrix change(size / width, Reals(size));
  for (Index i = 0; i < change.size(); ++i) change[i][i * width] = 1;
  RealMatrix gram = gram_matrix(basis);

  RunGram dual(dual_gram_matrix(gram), negated_transposes(scalars));
  RunGram own(std::move(gram), scalars);
  const auto try_step = [&](Index to, Index a, Index from, double weight) {
    const double best =
        -(own.product(from, a, to) + weight * dual.transposed_product(to, a, from)) /
        (own.square(from, a) + weight * dual.square(to, a));
    if (!(std::abs(best) > 0.501 && std::abs(best) < 0x1p20)) return;
    const double factor = std::round(best);
    own.add(to, factor, a, from);
    dual.add(from, factor, a, to);
    for (Index j = 0; j < size; ++j) {
      const double x = factor * change[from / width][j];
      if (x != 0)
        add_multiple(&change[to / width][j - j % width], x, scalars[a][j % width].data(), width);
    }
  };
  const auto trace = [&] { return own.trace() + hidden_trace; };
  for (double before = HUGE_VAL; trace() * dual.trace() < (1 - least_gain) * before;) {
    before = trace() * dual.trace();
    for (Index to = 0; to < size; to += width) {
      poll_interrupt();
      const double weight = trace() / dual.trace();
      check_precision(weight > 0);
      for (Index from = 0; from < size; from += width) {
        for (Index a = 0; a < width && from != to; ++a) try_step(to, a, from, weight);
      }
    }
  }
  return change;
}

}  // namespace schur
