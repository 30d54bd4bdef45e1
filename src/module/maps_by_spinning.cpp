// A homomorphism takes the null space of an element f(w) of the algebra into its null space on the
// target. For a random w and a small factor f of its minimal polynomial, both are small. So a
// generator in the first has few candidates for its image, and mostly no false one (Holt and Rees,
// Testing modules for irreducibility, J. Austral. Math. Soc. A 57, 1994, section 4).
#include <algorithm>
#include <tuple>
#include <utility>

#include "module/cyclic_maps.hpp"
#include "module/random_elements.hpp"
#include "module/spinning.hpp"

namespace schur {
namespace {

// A candidate for a map is a row with the images of the seeds of a basis, side by side.
class SpinningMaps : public CyclicMaps {
 public:
  // The best of so many `peaks` is taken. Only a single seed has any.
  SpinningMaps(Operators source, Operators target, Index width, ModularMatrices seeds, Int peaks)
      : source_(std::move(source)),
        target_(std::move(target)),
        width_(width),
        seeds_(std::move(seeds)),
        peaks_(peaks) {}

  std::optional<ModularMatrix> candidates(Index dimension) const override {
    return after_tests([&](const ModularMatrix& space) { return patience(space, dimension); }, 0);
  }

  // They are cut down until so many relations in a row hold.
  std::optional<ModularMatrix> after_tests(const std::function<Int(const ModularMatrix&)>& tests,
                                           Index seed) const {
    Chance chance(seed);
    std::optional<Peak> peak = seeds_.size() == 1 ? lowest_peak() : whole_space();
    if (!peak) return std::nullopt;
    ModularMatrix& space = peak->candidates;
    for (Int misses = 0; space.rows() > 0 && misses < tests(space);) {
      const Subspace kept = kernel(random_relation(peak->basis, space, chance));
      misses = kept.dimension() == space.rows() ? misses + 1 : 0;
      if (misses == 0) space = kept.basis() * space;
    }
    if (seeds_.size() > 1 || space.rows() == 0) return std::move(space);
    return reshaped(images_of(peak->basis, seeds_.front(), space), target_size());
  }

  std::optional<ModularMatrix> extended(const ModularMatrix& images) const override {
    const Spinning basis = spun_from_seeds();
    if (!basis.is_whole()) return std::nullopt;
    ModularMatrices rows;
    basis.replay(target_, by_seed(images), basis.dimension(),
                 [&](Index /*unused*/, const ModularMatrix& batch) { rows.push_back(batch); });
    std::vector<Index> firsts;
    for (Index i = 0; i < basis.dimension(); i += width_) firsts.push_back(i);
    const ModularMatrix all = stacked(std::exchange(rows, {}));
    const ModularMatrix of_units = all.columns() > 2 * all.rows() || width_ > 1
                                       ? rows_of(*inverse(basis.basis()), firsts) * all
                                       : *solution(basis.basis(), all);
    return transposed(of_units, target_size());
  }

 private:
  struct Peak {
    Spinning basis;
    ModularMatrix candidates;
  };

  const BigInt& prime() const { return source_.front().prime(); }
  Index target_size() const { return target_.front().size(); }

  Spinning spun_from_seeds() const {
    Spinning basis(source_.front().size(), prime());
    for (const ModularMatrix& seed : seeds_) {
      basis.add_seed(seed);
      basis.close(source_);
    }
    return basis;
  }

  std::optional<Peak> whole_space() const {
    require_room(
        std::ssize(seeds_) * static_cast<Int>(target_size()) * static_cast<Int>(target_size()),
        static_cast<Int>(source_.front().size()) * FLINT_BITS / 8);
    return Peak{spun_from_seeds(), ModularMatrix::identity(seeds_.size() * target_size(), prime())};
  }

  // A generator of the source that a polynomial f(w) of low degree kills, and the null space of
  // f(w) on the target. With the whole minimal polynomial for f, the generator is the seed itself.
  std::optional<Peak> lowest_peak() const {
    RandomElements elements(source_, 0);
    std::optional<Spinning> best;
    IntegerPolynomial f;
    Int position = 0;
    for (Int i = 1; i <= peaks_ && f.degree() != 1; ++i) {
      const CyclicSpace cyclic(seeds_.front(), elements.next());
      const Index all = cyclic.factors().size();
      for (Index count = 1; count <= all; count = std::max(std::min(2 * count, all), count + 1)) {
        IntegerPolynomial g = cyclic.product(0, count);
        if (best && g.degree() >= f.degree()) break;
        Spinning basis = spun(source_, cyclic.killed_by(0, count));
        if (basis.is_whole())
          std::tie(best, f, position) = std::tuple(std::move(basis), std::move(g), i);
      }
      if (!best) return std::nullopt;
    }
    RandomElements on_target(target_, 0);
    while (--position > 0) on_target.next();
    return Peak{std::move(*best), kernel(evaluated(f, on_target.next())).basis()};
  }

  // For each seed, a row with its images under all the candidates.
  ModularMatrices by_seed(const ModularMatrix& space) const {
    const ModularMatrix rows = transposed(space, target_size());
    ModularMatrices result;
    for (Index i = 0; i < rows.rows(); ++i) result.push_back(row_of(rows, i));
    return result;
  }

  // The same for some vectors of the source.
  ModularMatrix images_of(const Spinning& basis, const ModularMatrix& vectors,
                          const ModularMatrix& space) const {
    const ModularMatrix coordinates = *coordinates_in_rows(basis.basis(), vectors);
    Index count = coordinates.columns();
    while (count > 1 && window(coordinates, 0, count - 1, vectors.rows(), 1).is_zero()) --count;
    ModularMatrix sums(vectors.rows(), space.rows() * target_size(), prime());
    basis.replay(target_, by_seed(space), count, [&](Index first, const ModularMatrix& batch) {
      sums.add(window(coordinates, 0, first, vectors.rows(), batch.rows()) * batch);
    });
    return sums;
  }

  // For random vectors v_g, the sum of the X(v_g) g - X(v_g g), with a row for each candidate X.
  ModularMatrix random_relation(const Spinning& basis, const ModularMatrix& space,
                                Chance& chance) const {
    ModularMatrix vectors =
        ModularMatrix::random(source_.size(), basis.dimension(), prime(), chance);
    ModularMatrix moved(1, basis.dimension(), prime());
    for (Index g = 0; g < source_.size(); ++g) moved.add(row_of(vectors, g) * source_[g], -1);
    const ModularMatrix images = images_of(basis, stacked({vectors, moved}), space);
    ModularMatrix sum = row_of(images, source_.size());
    for (Index g = 0; g < target_.size(); ++g) sum.add(row_of(images, g) * target_[g]);
    return reshaped(sum, target_size());
  }

  Operators source_;
  Operators target_;
  Index width_;
  ModularMatrices seeds_;
  Int peaks_;
};

}  // namespace

std::unique_ptr<CyclicMaps> maps_by_spinning(const Module& source, const Module& target,
                                             const ScalarImage& image) {
  ModularMatrix seed(1, source.dimension() * image.width(), image.prime());
  seed.set(0, 0, 1);
  return std::make_unique<SpinningMaps>(source.at(image), target.at(image), image.width(),
                                        ModularMatrices{seed}, 4);
}

bool intertwines(const ModularMatrix& map, const Operator& transposed_source,
                 const Operator& target) {
  return transposed(transposed(map) * transposed_source) == map * target;
}

// The candidates always hold all maps. So they are the maps, once each of them is one.
ModularMatrix all_homomorphisms(const Operators& source, const Operators& target) {
  const SpinningMaps search(source, target, 1, random_seeds(source), 2);
  const Index size = target.front().size();
  const Operators turned = transposed(source);
  for (Int tests = source.front().prime().bits() > 16 ? 1 : 4;; tests *= 4) {
    const ModularMatrix images =
        search.after_tests([&](const ModularMatrix&) { return tests; }, tests).value();
    if (images.rows() == 0) return {0, source.front().size() * size, images.modulus()};
    ModularMatrix maps = search.extended(images).value();
    const ModularMatrix side_by_side = transposed(maps, size);
    Index passed = 0;
    while (passed < source.size() && intertwines(side_by_side, turned[passed], target[passed]))
      ++passed;
    if (passed == source.size()) return maps;
  }
}

}  // namespace schur
