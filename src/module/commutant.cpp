#include "module/commutant.hpp"

#include <algorithm>
#include <optional>
#include <random>
#include <utility>

#include "arith/interrupt.hpp"
#include "linear/echelon.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// A basis modulo a prime. Each vector is a unit vector, or an earlier one times a generator.
struct BasisFromSeeds {
  struct Origin {
    Index parent;
    Index generator;
  };
  std::vector<ModularMatrix> actions;
  std::vector<ModularMatrix> vectors;
  std::vector<std::optional<Origin>> origins;
  std::vector<Index> seeds;

  BasisFromSeeds(const Matrices& generators, Int prime) {
    for (const Matrix& g : generators) actions.push_back(modulo(g, prime));
    const Index size = generators.front().rows();
    Echelon span(prime);
    const auto offer = [&](ModularMatrix vector, std::optional<Origin> origin) {
      Integers entries(size);
      for (Index j = 0; j < size; ++j) entries[j] = vector.get(0, j);
      if (!span.add(std::move(entries))) return false;
      vectors.push_back(std::move(vector));
      origins.push_back(origin);
      return true;
    };
    for (Index seed = 0, next = 0; vectors.size() < size; ++seed) {
      if (offer(modulo(unit_vector(size, seed), prime), std::nullopt)) seeds.push_back(seed);
      for (; next < vectors.size(); ++next) {
        for (Index g = 0; g < actions.size() && vectors.size() < size; ++g)
          offer(vectors[next] * actions[g], Origin{next, g});
      }
    }
  }
};

// A basis of the v with v matrix = 0.
ModularMatrix left_kernel(const ModularMatrix& matrix) {
  ModularMatrix columns(matrix.columns(), matrix.rows(), matrix.prime());
  nmod_mat_transpose(columns.raw(), matrix.raw());
  ModularMatrix solutions(matrix.rows(), matrix.rows(), matrix.prime());
  ModularMatrix rows(nmod_mat_nullspace(solutions.raw(), columns.raw()), matrix.rows(),
                     matrix.prime());
  for (Index i = 0; i < rows.rows(); ++i) {
    for (Index j = 0; j < rows.columns(); ++j) rows.set(i, j, solutions.get(j, i));
  }
  return rows;
}

// An endomorphism is known by the images of the seeds. Member i of `images` has a row for each
// solution so far: its image of vector i. Random vectors cut them down, for each generator.
// The result has a row for each solution, with its whole matrix.
ModularMatrix commutant_modulo(const Matrices& generators, Int prime) {
  const BasisFromSeeds basis(generators, prime);
  const Index size = basis.vectors.size();
  const Index unknowns = basis.seeds.size() * size;
  require_room(static_cast<Int>(unknowns) * static_cast<Int>(size),
               static_cast<Int>(size) * FLINT_BITS);
  ModularMatrix vectors(size, size, prime);
  std::vector<ModularMatrix> images;
  for (Index i = 0, seen = 0; i < size; ++i) {
    for (Index j = 0; j < size; ++j) vectors.set(i, j, basis.vectors[i].get(0, j));
    if (const auto& origin = basis.origins[i]) {
      images.push_back(images[origin->parent] * basis.actions[origin->generator]);
      continue;
    }
    images.emplace_back(unknowns, size, prime);
    for (Index j = 0; j < size; ++j) images.back().set(seen++, j, 1);
  }
  ModularMatrix back(size, size, prime);
  nmod_mat_inv(back.raw(), vectors.raw());
  const auto side_by_side = [&] {
    ModularMatrix all(size, images.front().rows() * size, prime);
    for (Index i = 0; i < size; ++i) {
      for (Index j = 0; j < all.columns(); ++j) all.set(i, j, images[i].get(j / size, j % size));
    }
    return all;
  };
  std::mt19937_64 chance(prime);
  ModularMatrix all = side_by_side();
  const auto images_of = [&](const ModularMatrix& vector) {
    const ModularMatrix row = vector * back * all;
    ModularMatrix rows(row.columns() / size, size, prime);
    for (Index j = 0; j < row.columns(); ++j) rows.set(j / size, j % size, row.get(0, j));
    return rows;
  };
  for (const ModularMatrix& action : basis.actions) {
    for (;;) {
      ModularMatrix vector(1, size, prime);
      for (Index j = 0; j < size; ++j) vector.set(0, j, static_cast<Int>(chance() >> 1U));
      ModularMatrix defect = images_of(vector) * action;
      nmod_mat_sub(defect.raw(), defect.raw(), images_of(vector * action).raw());
      if (nmod_mat_is_zero(defect.raw()) != 0) break;
      const ModularMatrix solutions = left_kernel(defect);
      for (ModularMatrix& image : images) image = solutions * image;
      all = side_by_side();
    }
  }
  all = back * all;
  ModularMatrix result(all.columns() / size, size * size, prime);
  for (Index i = 0; i < size; ++i) {
    for (Index j = 0; j < all.columns(); ++j)
      result.set(j / size, i * size + j % size, all.get(i, j));
  }
  nmod_mat_rref(result.raw());
  return result;
}

bool is_good_prime(const Matrices& generators, Int prime) {
  return std::ranges::all_of(generators,
                             [&](const Matrix& g) { return residue(g.denominator(), prime) != 0; });
}

}  // namespace

Int next_good_prime(const Matrices& generators, Int previous) {
  Int prime = next_large_prime(previous);
  while (!is_good_prime(generators, prime)) prime = next_large_prime(prime);
  return prime;
}

std::vector<Index> generating_rows(const Matrices& generators, Int prime) {
  return BasisFromSeeds(generators, prime).seeds;
}

Index commutant_dimension_at_most(const Matrices& generators) {
  return commutant_modulo(generators, next_good_prime(generators)).rows();
}

// Modulo a prime there are no fewer solutions, so as many exact ones are all. The first prime may
// mislead, so it depends on the effort.
std::optional<Matrices> commutant(const Matrices& generators, Int primes) {
  const Index size = generators.front().rows();
  Matrices basis;
  const auto commute = [&](const Matrix& rows) {
    basis.clear();
    for (Index i = 0; i < rows.rows(); ++i) {
      if (row_of(rows, i).numerators().bits() == 0) return false;
      const Matrix& x = basis.emplace_back(primitive_part(reshaped(row_of(rows, i), size)));
      if (std::ranges::any_of(generators, [&](const Matrix& g) { return x * g != g * x; }))
        return false;
    }
    return true;
  };
  std::vector<Index> pivots;
  const auto image = [&](Int prime) -> std::optional<ModularMatrix> {
    if (!is_good_prime(generators, prime)) return std::nullopt;
    ModularMatrix rows = commutant_modulo(generators, prime);
    if (pivots.empty()) pivots = pivot_columns(rows);
    return pivot_columns(rows) == pivots ? std::optional(std::move(rows)) : std::nullopt;
  };
  if (!lifted_within(image, commute, primes, next_large_prime() + (primes << 16)))
    return std::nullopt;
  return basis;
}

}  // namespace schur
