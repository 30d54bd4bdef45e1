// Floating point only chooses the steps. Each step is exact, so rounding can spoil the size of the
// entries, and nothing else.
#include "representation/small_basis.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <numbers>
#include <optional>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "linear/lattice_reduction.hpp"

namespace schur {
namespace {

// Past these sizes over Q, a step that is not needed for integral matrices is left out.
constexpr Index largest_lattice = 256;
constexpr Index largest_field = 64;

using Complex = std::complex<double>;
using Conjugates = std::vector<Complex>;

// The complex embeddings of a field.
class Embeddings {
 public:
  explicit Embeddings(const NumberField& field) : field_(&field) {
    const Int conductor = field.abelian().conductor();
    const Integers units = field.automorphisms_over(AbelianField::rationals());
    for (const Integers& exponents : field.basis_exponents()) {
      Conjugates& conjugates = basis_.emplace_back(degree());
      for (Index s = 0; s < degree(); ++s) {
        for (const Int j : exponents) {
          const auto turns = static_cast<double>(j * units[s]) / static_cast<double>(conductor);
          conjugates[s] += std::polar(1.0, 2 * std::numbers::pi * turns);
        }
      }
    }
    const Matrix dual = scaled(inverse(field.trace_form()), field.abelian().stabiliser().order());
    for (Index a = 0; a < degree(); ++a) dual_.push_back(entry(dual, a, 0));
  }

  const NumberField& field() const { return *field_; }
  Index degree() const { return field_->degree(); }

  // Of the j-th number in a row.
  Conjugates entry(const Matrix& matrix, Index row, Index j) const {
    Conjugates x(degree());
    for (Index a = 0; a < degree(); ++a) add(x, fmpq_get_d(matrix.entry(row, j * degree() + a)), a);
    return x;
  }

  // An integer of the field.
  struct Rounded {
    Integers coordinates;
    Conjugates conjugates;
  };

  // There is none if it is zero, or too large to trust.
  std::optional<Rounded> nearest(const Conjugates& x) const {
    Rounded result;
    for (Index a = 0; a < degree(); ++a) {
      double coordinate = 0;
      for (Index s = 0; s < degree(); ++s) coordinate += (x[s] * std::conj(dual_[a][s])).real();
      if (!(std::abs(coordinate) < 1e6)) return std::nullopt;
      if (std::abs(coordinate) < 0.5) continue;
      result.coordinates.resize(degree());
      result.conjugates.resize(degree());
      result.coordinates[a] = std::lround(coordinate);
      add(result.conjugates, std::round(coordinate), a);
    }
    if (result.coordinates.empty()) return std::nullopt;
    return result;
  }

  // Adds a multiple of one row to another.
  void shear(Matrix& rows, Index from, Index to, const Rounded& multiple, Int sign = 1) const {
    Number x;
    for (Index a = 0; a < degree(); ++a) x.add(field_->basis()[a], sign * multiple.coordinates[a]);
    const Matrix times = field_->multiplication(x);
    for (Index column = 0; column < rows.columns(); ++column) {
      if (fmpq_is_zero(rows.entry(from, column)) != 0) continue;
      const Index a = column % degree();
      for (Index b = 0; b < degree(); ++b)
        fmpq_addmul(rows.entry(to, column - a + b), rows.entry(from, column), times.entry(a, b));
    }
  }

 private:
  void add(Conjugates& x, double multiple, Index a) const {
    for (Index s = 0; s < degree(); ++s) x[s] += multiple * basis_[a][s];
  }

  const NumberField* field_;
  std::vector<Conjugates> basis_;
  std::vector<Conjugates> dual_;  // For the trace form.
};

// A matrix over the field, at each embedding.
class EmbeddedMatrix {
 public:
  // From every step-th row.
  EmbeddedMatrix(const Embeddings& embeddings, const Matrix& matrix, Index step = 1)
      : columns_(matrix.columns() / embeddings.degree()) {
    for (Index row = 0; row < matrix.rows(); row += step) {
      for (Index j = 0; j < columns_; ++j) entries_.push_back(embeddings.entry(matrix, row, j));
    }
  }

  Index rows() const { return entries_.size() / columns_; }
  Index columns() const { return columns_; }
  Conjugates& operator()(Index i, Index j) { return entries_[i * columns_ + j]; }

  // Of a Hermitian matrix: adds x times a row to another, and its conjugate for the columns.
  void shear(Index from, Index to, const Conjugates& x) {
    for (Index s = 0; s < x.size(); ++s) {
      for (Index k = 0; k < columns_; ++k) (*this)(to, k)[s] += x[s] * (*this)(from, k)[s];
      for (Index k = 0; k < columns_; ++k)
        (*this)(k, to)[s] += std::conj(x[s]) * (*this)(k, from)[s];
    }
  }

 private:
  Index columns_;
  std::vector<Conjugates> entries_;
};

// Euclid's algorithm over the integers of a field, for as long as it works: a vector with a
// coordinate of norm below 1 replaces that member of the basis, which lowers the index of its span.
class FieldExchange {
 public:
  // The first vectors are the basis.
  FieldExchange(const Embeddings& embeddings, Matrix vectors)
      : embeddings_(&embeddings),
        vectors_(std::move(vectors)),
        coordinates_(embeddings, vectors_) {}

  // The same vectors' span, with a better basis first. There is none if nothing is gained.
  std::optional<Matrix> run() {
    const Index most_steps = 8 * vectors_.columns();
    Index steps = 0;
    while (steps < most_steps && (step(false) || step(true))) ++steps;
    if (steps == 0) return std::nullopt;
    return vectors_;
  }

 private:
  // The logarithm of the absolute value, with zero taken as too large.
  static double log_norm(const Conjugates& x) {
    double sum = 0;
    for (const Complex& z : x) {
      if (std::norm(z) < 1e-12) return HUGE_VAL;
      sum += std::log(std::norm(z)) / 2;
    }
    return sum;
  }

  Conjugates remainder(Conjugates x) const {
    if (const auto nearest = embeddings_->nearest(x)) {
      for (Index s = 0; s < x.size(); ++s) x[s] -= nearest->conjugates[s];
    }
    return x;
  }

  bool step(bool with_rounding) {
    poll_interrupt();
    double least = -0.01;
    std::optional<std::pair<Index, Index>> best;
    for (Index row = coordinates_.columns(); row < coordinates_.rows(); ++row) {
      for (Index i = 0; i < coordinates_.columns(); ++i) {
        const Conjugates& x = coordinates_(row, i);
        const double size = with_rounding ? log_norm(remainder(x)) : log_norm(x);
        if (!(size < least)) continue;
        least = size;
        best = {row, i};
      }
    }
    if (!best) return false;
    const auto [row, i] = *best;
    if (with_rounding) {
      embeddings_->shear(vectors_, i, row, *embeddings_->nearest(coordinates_(row, i)), -1);
      coordinates_(row, i) = remainder(coordinates_(row, i));
    }
    exchange(row, i);
    return true;
  }

  void exchange(Index row, Index i) {
    for (Index j = 0; j < vectors_.columns(); ++j)
      fmpq_swap(vectors_.entry(row, j), vectors_.entry(i, j));
    for (Index s = 0; s < embeddings_->degree(); ++s) {
      const Complex reciprocal = 1.0 / coordinates_(row, i)[s];
      for (Index j = 0; j < coordinates_.columns(); ++j) coordinates_(row, j)[s] *= -reciprocal;
      coordinates_(row, i)[s] = reciprocal;
      for (Index other = coordinates_.columns(); other < coordinates_.rows(); ++other) {
        if (other == row) continue;
        const Complex x = std::exchange(coordinates_(other, i)[s], 0);
        for (Index j = 0; j < coordinates_.columns(); ++j)
          coordinates_(other, j)[s] += x * coordinates_(row, j)[s];
      }
    }
  }

  const Embeddings* embeddings_;
  Matrix vectors_;
  EmbeddedMatrix coordinates_;
};

// An entry is a product of a vector of the basis and one of the dual basis. Seysen's steps lower
// the sum of the products of their lengths. The sweeps are counted, since rounding could keep them
// going.
Matrix seysen_basis(const Embeddings& embeddings, const Module& module) {
  constexpr Int most_sweeps = 200;
  const Index degree = embeddings.degree();
  Matrix hermitian = times_blocks(module.form(), inverse(embeddings.field().trace_form()));
  const ClearedMatrix integral = cleared(hermitian);
  hermitian = divided(integral.numerators, BigInt(1) << integral.numerators.bits());
  EmbeddedMatrix gram(embeddings, hermitian, degree);
  EmbeddedMatrix dual(embeddings, inverse(hermitian), degree);
  Matrix basis = basis_over_scalars(module);
  Conjugates best(degree);

  const auto improves = [&](Index i, Index j) {
    for (Index s = 0; s < degree; ++s) {
      best[s] =
          std::conj(dual(i, j)[s] / dual(j, j)[s].real() - gram(i, j)[s] / gram(i, i)[s].real()) /
          2.0;
    }
    auto multiple = embeddings.nearest(best);
    if (!multiple) return false;
    double before = 0;
    double after = 0;
    for (Index s = 0; s < degree; ++s) {
      const double weight = gram(i, i)[s].real() * dual(j, j)[s].real();
      if (!(weight > 0)) return false;
      before += weight * std::norm(best[s]);
      after += weight * std::norm(best[s] - multiple->conjugates[s]);
    }
    if (!(after < 0.999 * before)) return false;
    embeddings.shear(basis, i, j, *multiple);
    gram.shear(i, j, multiple->conjugates);
    for (Complex& x : multiple->conjugates) x = -std::conj(x);
    dual.shear(j, i, multiple->conjugates);
    return true;
  };
  bool has_changed = true;
  for (Int sweep = 0; has_changed && sweep < most_sweeps; ++sweep) {
    poll_interrupt();
    has_changed = false;
    for (Index k = 0; k < basis.rows() * basis.rows(); ++k) {
      const auto [i, j] = std::pair(k / basis.rows(), k % basis.rows());
      has_changed = (i != j && improves(i, j)) || has_changed;
    }
  }
  return basis;
}

// The basis, and its images under the generators and some of their products.
Matrix short_vectors(const Module& module, const Matrices& generators) {
  Matrices vectors{basis_over_scalars(module)};
  for (Index i = 0; vectors.size() <= generators.size() + 6; ++i) {
    for (const Matrix& generator : generators) vectors.push_back(vectors[i] * generator);
  }
  return stacked(vectors);
}

bool are_integral(const Matrices& matrices) { return std::ranges::all_of(matrices, is_integral); }

// The bits of the largest numerator. Denominators count more, since they slow all later arithmetic.
Int cost_of(const Matrices& matrices) {
  Int cost = 0;
  for (const Matrix& matrix : matrices) {
    const auto [numerators, denominator] = cleared(matrix);
    cost = std::max(cost, numerators.bits() + 3 * (denominator.bits() - 1));
  }
  return cost;
}

// Offers the module in better and better bases, or so one hopes. Its lattice must be reduced.
template <class Offer>
void improve(SharedModule module, const Elements& generators, Offer offer) {
  constexpr Int most_rounds = 4;
  const SharedField field = module->scalars();
  const Embeddings embeddings(*field);
  for (Int round = 1;; ++round) {
    module = rebased(module, field, seysen_basis(embeddings, *module));
    const Matrices matrices = module->matrices(generators);
    offer(module, matrices);
    if (round == most_rounds || are_integral(matrices)) return;
    const auto vectors = FieldExchange(embeddings, short_vectors(*module, matrices)).run();
    if (!vectors) return;
    module = rebased(module, field, *vectors);
  }
}

}  // namespace

SharedModule in_small_basis(const SharedModule& module, const Elements& generators,
                            const SharedField& field) {
  const Index dimension = module->dimension();
  const bool is_rational = field->degree() == 1;
  SharedModule best = rebased(module, field, identity_matrix(dimension));
  if (dimension == field->degree() ||
      (!is_rational && (field->degree() > largest_field || dimension > largest_lattice)))
    return best;
  const Matrices given = best->matrices(generators);
  Int least_cost = cost_of(given);
  if (least_cost <= 1 || (dimension > largest_lattice && are_integral(given))) return best;
  if (is_rational && !are_integral(given)) least_cost = std::numeric_limits<Int>::max();

  require(dimension <= limits::dense_dimension, "a lattice of dimension ", dimension,
          " is past the limit of ", limits::dense_dimension);
  const Matrix basis = reduced_invariant_basis(module->matrices(generators), module->form());
  const auto offer = [&](const SharedModule& candidate, const Matrices& matrices) {
    if (cost_of(matrices) >= least_cost) return;
    least_cost = cost_of(matrices);
    best = candidate;
  };
  improve(rebased(module, field, basis), generators, offer);
  return best;
}

}  // namespace schur
