#include "module/homomorphisms.hpp"

#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "lattice/saturation.hpp"
#include "linear/solving.hpp"
#include "linear/subspace.hpp"
#include "module/cyclic_maps.hpp"
#include "module/multiples.hpp"

namespace schur {
namespace {

// If a lifted matrix fails the exact check, too few primes may have been used. So it is lifted
// again, until one more prime agrees, and then two. After that, the modules are taken to have no
// such map.
constexpr Int most_confirmations = 2;

// A space over the scalars, from a basis of it modulo each prime. Those bases are unrelated, so
// each is first brought to the form with an identity matrix in certain columns. The first prime
// picks them.
std::optional<Matrix> lifted_space(const Scalars& scalars, const Scalars::Computation& basis,
                                   Int confirmations, Index size) {
  if (!scalars.number_field()) return scalars.lift(basis, confirmations, size);
  std::vector<Index> pivots;
  return scalars.lift(
      [&](const ScalarImage& image) -> std::optional<ModularMatrix> {
        const std::optional<ModularMatrix> rows = basis(image);
        if (!rows) return std::nullopt;
        if (pivots.size() < rows->rows()) pivots = Subspace(*rows).pivots();
        if (pivots.size() < rows->rows()) return std::nullopt;
        return solution(columns_of(*rows, pivots), *rows);
      },
      confirmations, size);
}

bool is_small_enough_for_lll(const Scalars& scalars, Index rank) {
  return scalars.number_field() && rank * scalars.degree() <= crossovers::rank_of_maps_for_lll;
}

bool has_unit_entries(const Matrix& matrix) {
  return is_integral(matrix) && matrix.numerators().bits() <= 1;
}

// Short vectors that span the same space as a result of lifted_space. They may be more than a
// basis.
Matrix shortened(const Scalars& scalars, const Matrix& space) {
  if (!is_small_enough_for_lll(scalars, space.rows()) || has_unit_entries(space)) return space;
  const SharedField& field = scalars.number_field();
  return Matrix(short_integer_vectors(Multiples(field, *field)(space)));
}

// The first `count` rows whose subspaces have a direct sum. Modulo a prime, `span_at` takes a row
// to a basis of its subspace: its own line, or the image of the map that it defines. Each subspace
// is a line or an irreducible submodule, so it lies in the sum of the earlier ones or meets that in
// zero, and one vector tells which.
std::optional<Matrix> independent_rows(
    const Scalars& scalars, const Matrix& rows, Index count,
    const std::function<
        std::function<std::optional<ModularMatrix>(ModularMatrix)>(const ScalarImage&)>& span_at) {
  Matrices chosen;
  const auto choose = [&](const ScalarImage& image) -> std::optional<ModularMatrix> {
    chosen.clear();
    const auto span = span_at(image);
    std::optional<Subspace> sum;
    for (Index i = 0; i < rows.rows(); ++i) {
      Matrix row(row_of(rows, i).numerators());
      std::optional<ModularMatrix> basis = span(image.vectors(row));
      if (!basis) return std::nullopt;
      if (!sum) sum.emplace(basis->columns(), image.prime());
      if (!sum->add(row_of(*basis, 0))) continue;
      chosen.push_back(std::move(row));
      if (chosen.size() == count) return basis;
      basis = image.multiples(std::move(*basis));
      if (sum->add_rows(*basis).size() + 1 < basis->rows()) return std::nullopt;
    }
    return std::nullopt;
  };
  if (!scalars.anywhere(choose)) return std::nullopt;
  return stacked(chosen);
}

std::optional<Matrix> basis_among(const Scalars& scalars, const Matrix& rows, Index count) {
  return independent_rows(scalars, rows, count, [](const ScalarImage& /*unused*/) {
    return [](ModularMatrix row) { return std::optional(std::move(row)); };
  });
}

// The maps whose entries stand in the given rows, if they pass the exact check.
std::optional<Matrices> checked_maps(const Module& source, const Module& target,
                                     const Matrix& rows) {
  Matrices maps;
  for (Index i = 0; i < rows.rows(); ++i) {
    const Matrix row = row_of(rows, i);
    if (row.is_zero()) return std::nullopt;
    maps.emplace_back(
        reshaped(primitive_part(row), target.dimension() * target.scalars().degree()));
  }
  if (!are_homomorphisms(source, target, maps)) return std::nullopt;
  return maps;
}

// The transposes of the homomorphisms go the other way, between the transposed modules. So either
// module can serve as the cyclic one. A large monomial one is best: it leaves the fewest unknowns.
class MapSearch {
 public:
  MapSearch(const Module& source, const Module& target)
      : scalars_(common_scalars(source, target)),
        is_turned_(target.is_monomial() &&
                   (target.dimension() > source.dimension() || !source.is_monomial())),
        cyclic_(is_turned_ ? target.transposed() : source),
        other_(is_turned_ ? source.transposed() : target),
        method_(cyclic_.is_monomial() ? maps_by_orbit : maps_by_spinning) {}

  // An upper bound on their number, if the seed generates the source at this image.
  std::optional<Index> count_at(const ScalarImage& image) const {
    const std::optional<ModularMatrix> space = at(image)->candidates(0);
    return space ? std::optional(space->rows() / image.width()) : std::nullopt;
  }

  // A row for each map.
  std::optional<Matrix> run(Index dimension, Index count, Int confirmations) const {
    const std::optional<Matrix> space = lifted_space(
        scalars_,
        [&](const ScalarImage& image) { return at(image)->seed_images(dimension * image.width()); },
        confirmations, size());
    if (!space) return std::nullopt;
    std::optional<Matrix> seeds = short_seed_images(*space, confirmations);
    if (!seeds) return std::nullopt;
    seeds = count == 1 || count == dimension ? basis_among(scalars_, *seeds, count)
                                             : with_independent_images(*seeds, count);
    if (!seeds) return std::nullopt;
    return scalars_.lift(
        [&](const ScalarImage& image) {
          return oriented(at(image)->extended(image.vectors(*seeds)), image.width());
        },
        confirmations, size());
  }

 private:
  Index size() const { return std::max(cyclic_.dimension(), other_.dimension()); }

  std::unique_ptr<CyclicMaps> at(const ScalarImage& image) const {
    return method_(cyclic_, other_, image);
  }

  // As maps from the source to the target.
  std::optional<ModularMatrix> oriented(std::optional<ModularMatrix> maps, Index width) const {
    if (!maps || !is_turned_) return maps;
    for (Index i = 0; i < maps->rows(); ++i) {
      const ModularMatrix map = reshaped(row_of(*maps, i), other_.dimension() * width);
      maps->set_window(i, 0, in_one_row(transposed(map, width)));
    }
    return maps;
  }

  // Better rows for the space of the images of the seed. A short image need not give a map with
  // small entries. So the maps themselves are reduced if they are small enough to list, and else
  // the images.
  std::optional<Matrix> short_seed_images(const Matrix& space, Int confirmations) const {
    if (has_unit_entries(space) && has_unit_entries(cyclic_.generators().front().entries()) &&
        other_.is_monomial())
      return space;
    const Index rank = space.rows() * scalars_.degree();
    if (rank == 1 || cyclic_.dimension() == 1 || !is_small_enough_for_lll(scalars_, space.rows()) ||
        rank * cyclic_.dimension() * space.columns() > crossovers::entries_of_maps_for_lll)
      return shortened(scalars_, space);
    const std::optional<Matrix> maps = scalars_.lift(
        [&](const ScalarImage& image) { return at(image)->extended(image.vectors(space)); },
        confirmations, size());
    if (!maps) return std::nullopt;
    const Matrix rows = shortened(scalars_, *maps);
    return window(rows, 0, 0, rows.rows(), space.columns());
  }

  std::optional<Matrix> with_independent_images(const Matrix& seeds, Index count) const {
    return independent_rows(scalars_, seeds, count, [&](const ScalarImage& image) {
      const Index width = image.width();
      return [this, width, maps = std::shared_ptr(at(image))](
                 const ModularMatrix& seed) -> std::optional<ModularMatrix> {
        const std::optional<ModularMatrix> map = oriented(maps->extended(seed), width);
        if (!map) return std::nullopt;
        return reshaped(*map, (is_turned_ ? cyclic_ : other_).dimension() * width);
      };
    });
  }

  Scalars scalars_;
  bool is_turned_;
  Module cyclic_;
  Module other_;
  decltype(&maps_by_orbit) method_;
};

// A row for each member of a basis over Z/p.
ModularMatrix maps_at(const Module& source, const Module& target, const ScalarImage& image) {
  ModularMatrix maps = all_homomorphisms(source.at(image), target.at(image));
  if (image.width() == 1) return maps;
  const Index length = target.dimension() * image.width();
  const ModularMatrix rows = reshaped(maps, length * image.width());
  return reshaped(window(rows, 0, 0, rows.rows(), length), source.dimension() * length);
}

// Modulo a prime there are no fewer maps, so as many exact ones are all.
Matrix echelon_of_maps(const Module& source, const Module& target) {
  return lifted_subspace(
      common_scalars(source, target),
      [&](const ScalarImage& image) { return maps_at(source, target, image); },
      [&](const Matrix& rows) { return checked_maps(source, target, rows).has_value(); },
      std::max(source.dimension(), target.dimension()));
}

Matrix saturated(const Scalars& scalars, const Matrix& echelon) {
  Matrix rows = Multiples(scalars.number_field(), *scalars.number_field())(echelon);
  if (has_unit_entries(rows)) return rows;
  return Matrix(is_small_enough_for_lll(scalars, echelon.rows()) ? short_integer_vectors(rows)
                                                                 : integer_points(rows));
}

}  // namespace

// The first prime fixes the pivots. If it was unlucky, the next attempt avoids it.
Matrix lifted_subspace(Scalars scalars,
                       const std::function<ModularMatrix(const ScalarImage&)>& span,
                       const std::function<bool(const Matrix&)>& is_right, Index size) {
  for (Int attempt = 0;; ++attempt) {
    std::vector<Index> pivots;
    BigInt first = 1;
    bool is_zero = false;
    const auto echelon = [&](const ScalarImage& image) -> std::optional<ModularMatrix> {
      if (is_zero) return std::nullopt;
      const Subspace space(span(image));
      is_zero = space.dimension() == 0;
      if (pivots.empty()) std::tie(pivots, first) = std::tuple(space.pivots(), image.prime());
      return !is_zero && space.pivots() == pivots ? std::optional(space.basis()) : std::nullopt;
    };
    const std::optional<Matrix> rows =
        scalars.lift(echelon, std::min(attempt, most_confirmations), size);
    if (is_zero) return {0, 0};
    if (rows && is_right(*rows)) return *rows;
    scalars = scalars.avoiding(first);
  }
}

std::optional<Matrices> homomorphisms(const Module& source, const Module& target, Index dimension,
                                      Index count) {
  const MapSearch search(source, target);
  for (Int confirmations = 0; confirmations <= most_confirmations; ++confirmations) {
    const std::optional<Matrix> rows = search.run(dimension, count, confirmations);
    if (auto maps = rows ? checked_maps(source, target, *rows) : std::nullopt) return maps;
  }
  return std::nullopt;
}

Matrices embeddings(const Module& simple, const Module& target, Index endomorphisms) {
  if (simple.dimension() > target.dimension()) return {};
  const MapSearch search(simple, target);
  Scalars scalars = common_scalars(simple, target);
  for (Int tries = 0;; ++tries) {
    require(tries < 16, "the source must be irreducible, with the given endomorphisms");
    const ScalarImage image = scalars.some_image();
    const std::optional<Index> bound = search.count_at(image);
    if (bound && *bound < endomorphisms) return {};
    if (bound && *bound % endomorphisms == 0) {
      if (auto maps = homomorphisms(simple, target, *bound, *bound / endomorphisms)) return *maps;
    }
    scalars = scalars.avoiding(image.prime());
  }
}

bool are_isomorphic(const Module& simple, const Module& other) {
  if (simple.dimension() != other.dimension()) return false;
  for (Index g = 0; simple.field() && g < simple.generators().size(); ++g) {
    if (simple.generators()[g].trace() != other.generators()[g].trace()) return false;
  }
  return echelon_of_maps(simple, other).rows() > 0;
}

Index homomorphisms_at_most(const Module& source, const Module& target) {
  const Scalars scalars = common_scalars(source, target);
  return maps_at(source, target, scalars.some_image()).rows() / scalars.some_image().width();
}

Matrix integer_homomorphisms(const Module& source, const Module& target) {
  Matrix echelon = echelon_of_maps(source, target);
  return echelon.rows() == 0 ? echelon : saturated(source.scalars(), echelon);
}

Matrices all_homomorphisms(const Module& source, const Module& target) {
  const Scalars& scalars = source.scalars();
  Matrix rows = echelon_of_maps(source, target);
  if (rows.rows() == 0) return {};
  if (!scalars.number_field()) {
    rows = basis_among(scalars, rows, rows.rows() / scalars.degree()).value();
  } else if (scalars.degree() == 1) {
    rows = saturated(scalars, rows);
  } else {
    rows = basis_among(scalars, shortened(scalars, rows), rows.rows()).value_or(rows);
  }
  Matrices maps;
  for (Index i = 0; i < rows.rows(); ++i)
    maps.emplace_back(
        reshaped(primitive_part(row_of(rows, i)), target.dimension() * scalars.degree()));
  return maps;
}

}  // namespace schur
