// A homomorphism takes the null space of an element f(w) of the algebra into its null space on the
// target. For a random w and a small factor f of its minimal polynomial, both are small. So a
// generator in the first has few candidates for its image, and mostly no false one (Holt and Rees,
// Testing modules for irreducibility, J. Austral. Math. Soc. A 57, 1994, section 4).
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include <algorithm>
#include <utility>

#include "arith/polynomials.hpp"
#include "linear/echelon.hpp"
#include "module/cyclic_maps.hpp"

namespace schur {
namespace {

// The basis that spinning gives: each vector but the first is an earlier one times a generator.
struct SpunBasis {
  struct Step {
    Index parent;
    Index generator;
  };

  std::vector<Step> steps;  // The first is unused.
  ModularMatrix vectors;
};

// There is none unless the vector generates the module.
std::optional<SpunBasis> spun_basis(const SparseMatrices& module, const ModularMatrix& first) {
  struct Spun {
    ModularMatrix vector;
    SpunBasis::Step step;
    Index position;
  };
  Echelon span(first.prime());
  if (!span.add(residues(first, 0))) return std::nullopt;
  std::vector<Spun> found{{first, {0, 0}, 0}};
  spin(
      found, module.size(),
      [&](const Spun& x, Index g) {
        return Spun{x.vector * module[g], {x.position, g}, span.rank()};
      },
      [&](const Spun& x) { return span.add(residues(x.vector, 0)); }, first.columns());
  if (found.size() < first.columns()) return std::nullopt;
  std::vector<SpunBasis::Step> steps;
  std::vector<ModularMatrix> rows;
  for (Spun& x : found) {
    steps.push_back(x.step);
    rows.push_back(std::move(x.vector));
  }
  return SpunBasis{std::move(steps), stacked(rows)};
}

// A product of random combinations of the generators and 1, with a row of coefficients for each.
ModularMatrix algebra_element(const SparseMatrices& module, const ModularMatrix& coefficients) {
  const ModularMatrix one = modular_identity(module.front().size(), coefficients.prime());
  std::optional<ModularMatrix> product;
  for (Index i = 0; i < coefficients.rows(); ++i) {
    ModularMatrix sum(one.rows(), one.rows(), one.prime());
    for (Index g = 0; g <= module.size(); ++g)
      add_multiple(sum, coefficients.get(i, g), g < module.size() ? module[g].dense() : one);
    product = product ? *product * sum : sum;
  }
  return *product;
}

// The irreducible factors, each as often as it occurs, by rising degree.
std::vector<ModularPolynomial> rising_factors(const ModularPolynomial& f) {
  struct Factors {
    Factors() { nmod_poly_factor_init(&list); }
    Factors(const Factors&) = delete;
    Factors& operator=(const Factors&) = delete;
    ~Factors() { nmod_poly_factor_clear(&list); }
    nmod_poly_factor_struct list{};
  } found;
  poll_interrupt();
  nmod_poly_factor(&found.list, f.raw());
  std::vector<ModularPolynomial> factors;
  for (Int i = 0; i < found.list.num; ++i) {
    for (Int copy = 0; copy < found.list.exp[i]; ++copy)
      nmod_poly_set(factors.emplace_back(f.prime()).raw(), found.list.p + i);
  }
  std::ranges::stable_sort(factors, {}, &ModularPolynomial::degree);
  return factors;
}

class SpinningMaps : public CyclicMaps {
 public:
  SpinningMaps(SparseMatrices source, SparseMatrices target, Index width, ModularMatrix seed,
               Int peaks)
      : source_(std::move(source)),
        target_(std::move(target)),
        width_(width),
        prime_(seed.prime()),
        seed_(std::move(seed)),
        peaks_(peaks) {}

  std::optional<ModularMatrix> seed_images(Index dimension) const override {
    std::mt19937_64 source;
    std::optional<Peak> peak;
    for (Int tries = 0; tries < peaks_ && !(peak && peak->polynomial.degree() == 1); ++tries) {
      std::optional<Peak> next = random_peak(source);
      if (!next) return std::nullopt;
      if (!peak || next->polynomial.degree() < peak->polynomial.degree()) peak = std::move(next);
    }
    const ModularMatrix element = algebra_element(target_, peak->element);
    ModularMatrix value(element.rows(), element.rows(), prime_);
    nmod_poly_evaluate_mat(value.raw(), peak->polynomial.raw(), element.raw());
    ModularMatrix space = null_space(value);
    for (Int misses = 0; space.rows() > dimension && misses < patience(prime_);) {
      const ModularMatrix kept = null_space(random_relation(peak->basis, space, source));
      misses = kept.rows() == space.rows() ? misses + 1 : 0;
      space = kept * space;
    }
    if (space.rows() != dimension) return std::nullopt;
    return images_of(peak->basis, seed_, space).front();
  }

  std::optional<ModularMatrix> extended(const ModularMatrix& images) const override {
    const std::optional<SpunBasis> basis = spun_basis(source_, seed_);
    if (!basis) return std::nullopt;
    std::vector<ModularMatrix> rows;
    walk(*basis, basis->steps.size(), images, [&](Index /*unused*/, const ModularMatrix& next) {
      rows.push_back(reshaped(next, next.rows() * next.columns()));
    });
    const ModularMatrix of_units = *solution(basis->vectors, stacked(rows));
    rows.clear();
    for (Index i = 0; i < of_units.rows(); i += width_) rows.push_back(row_of(of_units, i));
    return transposed(stacked(rows), images.columns());
  }

 private:
  // An element w, a polynomial f, and the basis from a generator in the null space of f(w).
  struct Peak {
    ModularMatrix element;
    ModularPolynomial polynomial;
    SpunBasis basis;
  };

  // With the whole minimal polynomial for f, the generator is the seed itself.
  std::optional<Peak> random_peak(std::mt19937_64& source) const {
    ModularMatrix element = random_matrix(4, source_.size() + 1, prime_, source);
    const ModularMatrix w = algebra_element(source_, element);
    std::vector<Integers> krylov{residues(seed_, 0)};
    const ModularPolynomial minimal(prime_,
                                    krylov_polynomial(krylov, prime_, [&](const Integers& v) {
                                      return residues(with_rows({v}, prime_) * w, 0);
                                    }));
    const std::vector<ModularPolynomial> factors = rising_factors(minimal);
    ModularPolynomial f(prime_, {1});
    for (Index count = 1; count <= factors.size(); ++count) {
      nmod_poly_mul(f.raw(), f.raw(), factors[count - 1].raw());
      if (!std::has_single_bit(count) && count < factors.size()) continue;
      ModularPolynomial cofactor(prime_);
      nmod_poly_div(cofactor.raw(), minimal.raw(), f.raw());
      Integers coefficients(krylov.size());
      for (Int j = 0; j <= cofactor.degree(); ++j) coefficients[j] = cofactor.coefficient(j);
      std::optional<SpunBasis> basis =
          spun_basis(source_, with_rows({coefficients}, prime_) * with_rows(krylov, prime_));
      if (basis) return Peak{std::move(element), std::move(f), std::move(*basis)};
    }
    return std::nullopt;
  }

  // Visits the images of the first vectors of the basis, given those of the very first.
  void walk(const SpunBasis& basis, Index count, const ModularMatrix& first,
            const std::function<void(Index, const ModularMatrix&)>& visit) const {
    std::vector<std::optional<ModularMatrix>> images{first};
    visit(0, first);
    for (Index j = 1, oldest = 0; j < count; ++j) {
      const auto [parent, generator] = basis.steps[j];
      for (; oldest < parent; ++oldest) images[oldest].reset();
      images.emplace_back(*images[parent] * target_[generator]);
      visit(j, *images[j]);
    }
  }

  // For each of some vectors of the source, its images under the candidates.
  std::vector<ModularMatrix> images_of(const SpunBasis& basis, const ModularMatrix& vectors,
                                       const ModularMatrix& space) const {
    const ModularMatrix coordinates = *solution(transposed(basis.vectors), transposed(vectors));
    const auto is_used = [&](Index j) {
      return std::ranges::any_of(entries(coordinates, j), [](ulong x) { return x != 0; });
    };
    Index count = coordinates.rows();
    while (count > 1 && !is_used(count - 1)) --count;
    std::vector sums(vectors.rows(), ModularMatrix(space.rows(), space.columns(), prime_));
    walk(basis, count, space, [&](Index j, const ModularMatrix& images) {
      for (Index i = 0; i < sums.size(); ++i) add_multiple(sums[i], coordinates.get(j, i), images);
    });
    return sums;
  }

  // For random vectors v_g, the sum of the X(v_g) g - X(v_g g), with a row for each candidate X.
  ModularMatrix random_relation(const SpunBasis& basis, const ModularMatrix& space,
                                std::mt19937_64& source) const {
    std::vector<ModularMatrix> vectors;
    ModularMatrix moved(1, seed_.columns(), prime_);
    for (const SparseMatrix& g : source_) {
      vectors.push_back(random_matrix(1, seed_.columns(), prime_, source));
      add_multiple(moved, -1, vectors.back() * g);
    }
    vectors.push_back(std::move(moved));
    std::vector<ModularMatrix> images = images_of(basis, stacked(vectors), space);
    for (Index g = 0; g < target_.size(); ++g)
      add_multiple(images.back(), 1, images[g] * target_[g]);
    return std::move(images.back());
  }

  SparseMatrices source_;
  SparseMatrices target_;
  Index width_;
  Int prime_;
  ModularMatrix seed_;
  Int peaks_;  // The best of so many is taken.
};

}  // namespace

std::unique_ptr<CyclicMaps> maps_by_spinning(const SparseModule& source, const SparseModule& target,
                                             const ScalarImage& image) {
  ModularMatrix seed(1, source.dimension() * image.width(), image.prime());
  seed.set(0, 0, 1);
  return std::make_unique<SpinningMaps>(source.at(image), target.at(image), image.width(),
                                        std::move(seed), 4);
}

// If any vector generates, nearly all do.
std::optional<ModularMatrix> endomorphisms_by_spinning(const std::vector<ModularMatrix>& generators,
                                                       Index dimension) {
  const SparseMatrices module(generators.begin(), generators.end());
  const Int prime = generators.front().prime();
  std::mt19937_64 source(prime);
  const SpinningMaps maps(module, module, 1, random_matrix(1, module.front().size(), prime, source),
                          1);
  const std::optional<ModularMatrix> images = maps.seed_images(dimension);
  return images ? maps.extended(*images) : std::nullopt;
}

}  // namespace schur
