#include "lattice/peak_reduction.hpp"

#include <utility>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

// A sweep that gains less than this share is the last. So is one that passes this many products.
constexpr double least_gain_of_sweep = 0.03;
constexpr Index most_products = Index{1} << 32;

// Of x + sign y, for both signs. The a-th coordinates of all entries stand together.
std::pair<double, double> fourth_powers(const RealMatrix& x, const RealMatrix& y, Reals& plus,
                                        Reals& minus) {
  plus.assign(x[0].size(), 0);
  minus.assign(x[0].size(), 0);
  for (Index a = 0; a < x.size(); ++a) {
#pragma omp simd
    for (Index j = 0; j < plus.size(); ++j) {
      plus[j] += (x[a][j] + y[a][j]) * (x[a][j] + y[a][j]);
      minus[j] += (x[a][j] - y[a][j]) * (x[a][j] - y[a][j]);
    }
  }
  return {dot(plus, plus), dot(minus, minus)};
}

// The rows of all matrices side by side, or their columns, in orthonormal coordinates.
using Lines = std::vector<RealMatrix>;

class PeakReduction {
 public:
  PeakReduction(const std::vector<RealMatrix>& matrices, const std::vector<RealMatrix>& scalars,
                const RealMatrix& gram)
      : scalars_(&scalars),
        size_(matrices.front().size()),
        rows_(size_, RealMatrix(width(), Reals(matrices.size() * size_))),
        columns_(rows_),
        change_(size_, Reals(size_ * width())) {
    RealMatrix frame;
    extend_cholesky_factor(frame, gram);
    const auto orthonormal = [&](const double* run) {
      return combination({run, run + width()}, frame);
    };
    for (const RealMatrix& scalar : scalars) {
      RealMatrix images;
      for (const Reals& row : scalar) images.push_back(orthonormal(row.data()));
      RealMatrix columns(width());
      for (Index s = 0; s < width(); ++s) {
        for (const Reals& image : images) columns[s].push_back(image[s]);
      }
      steps_.push_back(forward_substitution(frame, std::move(columns)));
    }
    for (Index i = 0; i < size_; ++i) {
      change_[i][i * width()] = 1;
      for (Index at = 0; at < rows_[i][0].size(); ++at) {
        const Reals entry = orthonormal(&matrices[at / size_][i][at % size_ * width()]);
        for (Index a = 0; a < width(); ++a) rows_[i][a][at] = entry[a];
      }
      mirror(rows_, i, columns_);
    }
  }

  RealMatrix run() && {
    const Index products = 2 * size_ * size_ * width() * width() * rows_[0][0].size();
    double before = HUGE_VAL;
    for (Index done = products; done <= most_products; done += products) {
      double now = 0;
      for (const RealMatrix& row : rows_) now += weight(row);
      if (!(now < (1 - least_gain_of_sweep) * std::exchange(before, now))) break;
      for (Index a = 0; a < width(); ++a) sweep(a);
    }
    return std::move(change_);
  }

 private:
  Index width() const { return scalars_->size(); }

  double weight(const RealMatrix& line) {
    return fourth_powers(line, line, plus_, minus_).first / 16;
  }

  RealMatrix times(const RealMatrix& line, Index a) const {
    RealMatrix product;
    for (const Reals& coefficients : steps_[a]) product.push_back(combination(coefficients, line));
    return product;
  }

  // Copies a line into the lines that cross it.
  void mirror(const Lines& lines, Index i, Lines& crossing) const {
    for (Index a = 0; a < width(); ++a) {
      for (Index at = 0; at < lines[i][a].size(); ++at)
        crossing[at % size_][a][at - at % size_ + i] = lines[i][a][at];
    }
  }

  void add(Lines& lines, Index to, double sign, Index a, Index from, Lines& crossing) const {
    const RealMatrix term = times(lines[from], a);
    for (Index b = 0; b < width(); ++b) add_multiple(lines[to][b], sign, term[b]);
    mirror(lines, to, crossing);
  }

  // Adds a multiple of one vector of the basis to another. The entries where the changed row and
  // column cross are estimated.
  void sweep(Index a) {
    Lines multiples;
    Reals weights;
    for (Index i = 0; i < size_; ++i) {
      multiples.push_back(times(rows_[i], a));
      weights.push_back(weight(columns_[i]));
    }
    for (Index to = 0; to < size_; ++to) {
      poll_interrupt();
      const RealMatrix column = times(columns_[to], a);
      double own = weight(rows_[to]);
      for (Index from = 0; from < size_; ++from) {
        const auto [added, taken] = fourth_powers(rows_[to], multiples[from], plus_, minus_);
        if (from == to || std::min(added, taken) > own + weights[from]) continue;
        const auto [if_taken, if_added] = fourth_powers(columns_[from], column, plus_, minus_);
        if (std::min(added + if_added, taken + if_taken) >= 0.99 * (own + weights[from])) continue;
        const double sign = added + if_added < taken + if_taken ? 1 : -1;
        add(rows_, to, sign, a, from, columns_);
        add(columns_, from, -sign, a, to, rows_);
        for (Index j = 0; j < change_[to].size(); ++j) {
          add_multiple(&change_[to][j - j % width()], sign * change_[from][j],
                       (*scalars_)[a][j % width()].data(), width());
        }
        own = weight(rows_[to]);
        weights[from] = weight(columns_[from]);
      }
      multiples[to] = times(rows_[to], a);
    }
  }

  const std::vector<RealMatrix>* scalars_;
  Index size_;
  std::vector<RealMatrix> steps_;  // The transposed scalars, in orthonormal coordinates.
  Lines rows_;
  Lines columns_;
  RealMatrix change_;
  Reals plus_;
  Reals minus_;
};

}  // namespace

RealMatrix peak_reduced(const std::vector<RealMatrix>& matrices,
                        const std::vector<RealMatrix>& scalars, const RealMatrix& gram) {
  return PeakReduction(matrices, scalars, gram).run();
}

}  // namespace schur
