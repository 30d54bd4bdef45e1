#include "module/spinning.hpp"

#include <algorithm>
#include <utility>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

// In a batch of vectors, unless a single one has more.
constexpr Index entries_in_a_batch = Index{1} << 22;

// A row for each origin, with one product for each generator.
ModularMatrix images_of(const std::vector<Spinning::Origin>& origins,
                        const ModularMatrices& vectors, const Operators& generators) {
  const ModularMatrix& first = vectors[origins.front().parent];
  if (origins.size() == 1) return first * generators[origins.front().generator];
  ModularMatrix images(origins.size(), first.columns(), first.modulus());
  std::vector<std::vector<Index>> positions(generators.size());
  for (Index i = 0; i < origins.size(); ++i) positions[origins[i].generator].push_back(i);
  for (Index g = 0; g < generators.size(); ++g) {
    ModularMatrix parents(positions[g].size(), first.columns(), first.modulus());
    if (parents.rows() == 0) continue;
    for (Index k = 0; k < parents.rows(); ++k)
      parents.set_window(k, 0, vectors[origins[positions[g][k]].parent]);
    const ModularMatrix moved = parents * generators[g];
    for (Index k = 0; k < moved.rows(); ++k)
      images.set_window(positions[g][k], 0, row_of(moved, k));
  }
  return images;
}

}  // namespace

bool Spinning::add_seed(const ModularMatrix& row) {
  if (!span_.add(row)) return false;
  vectors_.push_back(row);
  origins_.push_back({seed, seed});
  return true;
}

void Spinning::close(const Operators& generators, Index enough) {
  moved_.resize(generators.size());
  enough = std::min(enough, span_.length());
  while (dimension() < enough && std::ranges::min(moved_) < dimension()) {
    report_progress("vectors spun", std::ssize(origins_), static_cast<Int>(enough));
    const Index wanted =
        std::min(enough - dimension() + 16, entries_in_a_batch / span_.length() + 1);
    std::vector<Origin> batch;
    for (Index i = std::ranges::min(moved_); i < dimension() && batch.size() < wanted; ++i) {
      for (Index g = 0; g < generators.size(); ++g) {
        if (moved_[g] == i) batch.push_back({moved_[g]++, g});
      }
    }
    const ModularMatrix images = images_of(batch, vectors_, generators);
    for (const Index i : span_.add_rows(images)) {
      vectors_.push_back(row_of(images, i));
      origins_.push_back(batch[i]);
    }
  }
}

// A row is dropped after its last use.
void Spinning::replay(const Operators& generators, const ModularMatrices& seeds, Index count,
                      const std::function<void(Index, const ModularMatrix&)>& visit) const {
  std::vector<Index> children(count);
  for (Index i = 0; i < count; ++i) {
    if (origins_[i].parent != seed) ++children[origins_[i].parent];
  }
  const ModularMatrix nothing(0, 0, span_.modulus());
  ModularMatrices rows;
  for (auto next_seed = seeds.begin(); rows.size() < count;) {
    const Index first = rows.size();
    std::vector<Origin> batch;
    for (Index i = first; i < count && origins_[i].parent < first &&
                          batch.size() * seeds.front().columns() <= entries_in_a_batch;
         ++i)
      batch.push_back(origins_[i]);
    const ModularMatrix images = batch.empty() ? *next_seed++ : images_of(batch, rows, generators);
    visit(first, images);
    for (Index i = 0; i < images.rows(); ++i)
      rows.push_back(children[first + i] > 0 ? row_of(images, i) : nothing);
    for (const Origin& origin : batch) {
      if (--children[origin.parent] == 0) rows[origin.parent] = nothing;
    }
  }
}

Spinning spun(const Operators& generators, const ModularMatrix& vector) {
  Spinning spinning(vector.columns(), vector.modulus());
  spinning.add_seed(vector);
  spinning.close(generators);
  return spinning;
}

Spinning spun_whole(const Operators& generators,
                    const std::function<ModularMatrix(Index)>& candidate) {
  Spinning spinning(generators.front().size(), generators.front().prime());
  for (Index i = 0; !spinning.is_whole(); ++i) {
    if (spinning.add_seed(candidate(i))) spinning.close(generators);
  }
  return spinning;
}

ModularMatrices random_seeds(const Operators& module) {
  Chance chance(1);
  const Operator& first = module.front();
  const Spinning whole = spun_whole(module, [&](Index /*unused*/) {
    return ModularMatrix::random(1, first.size(), first.prime(), chance);
  });
  const ModularMatrix basis = whole.basis();
  ModularMatrices seeds;
  for (Index i = 0; i < whole.dimension(); ++i) {
    if (whole.origins()[i].parent == Spinning::seed) seeds.push_back(row_of(basis, i));
  }
  return seeds;
}

Operators on_submodule(const Operators& generators, const Subspace& submodule) {
  const ModularMatrix basis = submodule.basis();
  Operators result;
  for (const Operator& g : generators)
    result.emplace_back(columns_of(basis * g, submodule.pivots()));
  return result;
}

Operators on_quotient(const Operators& generators, const Subspace& submodule) {
  Operators result;
  for (const Operator& g : generators)
    result.emplace_back(submodule.remainders(rows_of(g.dense(), submodule.others())));
  return result;
}

}  // namespace schur
