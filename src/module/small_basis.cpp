// Floating point only chooses the steps. Each step is exact, so rounding can spoil the size of the
// entries, and nothing else.
#include "module/small_basis.hpp"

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
#include "linear/solving.hpp"

namespace schur {
namespace {

// Past these sizes over Q, a step that is not needed for integral matrices is left out.
constexpr Index largest_lattice = 256;
constexpr Index largest_field = 64;

using Complex = std::complex<double>;
using Conjugates = std::vector<Complex>;

Matrices split_into_rows(const Matrix& matrix) {
  Matrices rows;
  for (Index i = 0; i < matrix.rows(); ++i) rows.push_back(row_of(matrix, i));
  return rows;
}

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
    for (Index a = 0; a < degree(); ++a) add(x, matrix.approximate(row, j * degree() + a), a);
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

  // Adds a multiple of one vector to another.
  void shear(Matrices& rows, Index from, Index to, const Rounded& multiple, Int sign = 1) const {
    Number x;
    for (Index a = 0; a < degree(); ++a) x.add(field_->basis()[a], sign * multiple.coordinates[a]);
    rows[to] = rows[to] + times_blocks(rows[from], field_->multiplication(x));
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
  FieldExchange(const Embeddings& embeddings, const Matrix& vectors)
      : embeddings_(&embeddings),
        vectors_(split_into_rows(vectors)),
        coordinates_(embeddings, vectors) {}

  // The same vectors' span, with a better basis first. There is none if nothing is gained.
  std::optional<Matrix> run() {
    const Index most_steps = 8 * vectors_.front().columns();
    Index steps = 0;
    while (steps < most_steps && (step(false) || step(true))) ++steps;
    if (steps == 0) return std::nullopt;
    return stacked(vectors_);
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
    std::swap(vectors_[row], vectors_[i]);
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
  Matrices vectors_;
  EmbeddedMatrix coordinates_;
};

// An entry is a product of a vector of the basis and one of the dual basis. Seysen's steps lower
// the sum of the products of their lengths. The sweeps are counted, since rounding could keep them
// going.
Matrix seysen_basis(const Embeddings& embeddings, const Matrix& form) {
  constexpr Int most_sweeps = 200;
  const Index degree = embeddings.degree();
  Matrix hermitian = times_blocks(form, inverse(embeddings.field().trace_form()));
  hermitian = Matrix(hermitian.numerators(), BigInt(1) << hermitian.numerators().bits());
  EmbeddedMatrix gram(embeddings, hermitian, degree);
  EmbeddedMatrix dual(embeddings, inverse(hermitian), degree);
  Matrices basis = split_into_rows(basis_over_scalars(embeddings.field(), form.rows()));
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
    for (Index k = 0; k < basis.size() * basis.size(); ++k) {
      const auto [i, j] = std::pair(k / basis.size(), k % basis.size());
      has_changed = (i != j && improves(i, j)) || has_changed;
    }
  }
  return stacked(basis);
}

// The basis, and its images under the generators and some of their products.
Matrix short_vectors(const Module& module) {
  Matrices vectors{basis_over_scalars(*module.scalars, module.dimension())};
  for (Index i = 0; vectors.size() <= module.generators.size() + 6; ++i) {
    for (const Matrix& generator : module.generators) vectors.push_back(vectors[i] * generator);
  }
  return stacked(vectors);
}

bool is_integral(const Module& module) {
  return std::ranges::all_of(module.generators, [](const Matrix& x) { return is_integral(x); });
}

// The bits of the largest numerator. Denominators count more, since they slow all later arithmetic.
Int cost_of(const Module& module) {
  Int cost = 0;
  for (const Matrix& matrix : module.generators)
    cost = std::max(cost, matrix.numerators().bits() + 3 * (matrix.denominator().bits() - 1));
  return cost;
}

// The module in a new basis, which is given in the coordinates of the first.
struct Rebased {
  Module module;
  Matrix basis;

  Rebased on(const SharedField& field, const Matrix& vectors) const {
    const Matrix change = adapted_basis(module.scalars, *field, vectors);
    return {in_basis(module, field, change), change * basis};
  }
};

}  // namespace

bool is_worth_a_small_basis(Index dimension, const NumberField& field) {
  return dimension > field.degree() &&
         (field.degree() == 1 || (field.degree() <= largest_field && dimension <= largest_lattice));
}

Matrix small_basis(const Module& module, const SharedField& field,
                   const std::function<Matrix()>& form) {
  constexpr Int most_rounds = 4;
  const Index dimension = module.dimension();
  const Rebased given{module, identity_matrix(dimension)};
  Rebased best = given.on(field, given.basis);
  Int least_cost = cost_of(best.module);
  if (least_cost <= 1 || (dimension > largest_lattice && is_integral(best.module)))
    return best.basis;
  if (field->degree() == 1 && !is_integral(best.module))
    least_cost = std::numeric_limits<Int>::max();
  require(dimension <= limits::dense_dimension, "a lattice of dimension ", dimension,
          " is past the limit of ", limits::dense_dimension);
  const Matrix invariant = form();
  const Embeddings embeddings(*field);
  Rebased next = given.on(field, reduced_invariant_basis(module.generators, invariant));
  for (Int round = 1;; ++round) {
    next =
        next.on(field, seysen_basis(embeddings, next.basis * invariant * transposed(next.basis)));
    if (cost_of(next.module) < least_cost) {
      least_cost = cost_of(next.module);
      best = next;
    }
    if (round == most_rounds || is_integral(next.module)) return best.basis;
    const auto vectors = FieldExchange(embeddings, short_vectors(next.module)).run();
    if (!vectors) return best.basis;
    next = next.on(field, *vectors);
  }
}

}  // namespace schur
