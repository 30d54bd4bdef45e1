#include "module/block_basis.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/subspace.hpp"
#include "module/cyclic_maps.hpp"
#include "module/multiples.hpp"
#include "module/short_maps.hpp"

namespace schur {
namespace {

// Maps with small values: the means over H of some matrix units. The mean of Y is the map f with
// tr(f g) = tr(Y g) for all maps g the other way, so it takes no sum over H.
class MeanMaps {
 public:
  MeanMaps(const NumberField& field, const Matrix& at_one, const Matrices& at_generators,
           std::vector<const SubgroupBlock*> blocks)
      : at_one_(at_one, field), blocks_(std::move(blocks)), units_(blocks_.size()) {
    for (const Matrix& x : at_generators) at_generators_.emplace_back(x, field);
    for (const SubgroupBlock* block : blocks_) {
      std::vector<Conjugates>& own = generators_.emplace_back();
      for (const LinearMap& g : block->module.generators())
        own.emplace_back(g.dense(), *block->module.field(), field);
    }
  }

  // The values of the forms at the image of each map, block by block.
  std::optional<ModularMatrix> at(const ScalarImage& image) {
    const ModularMatrix at_one = at_one_.at(image);
    const std::optional<ModularMatrix> back = inverse(at_one);
    if (!back) return std::nullopt;
    Operators whole;
    for (const Conjugates& x : at_generators_) whole.emplace_back(x.at(image) * *back);
    ModularMatrices maps;
    for (Index j = 0; j < blocks_.size(); ++j) {
      poll_interrupt();
      Operators block;
      for (const Conjugates& g : generators_[j]) block.emplace_back(g.at(image));
      const ModularMatrix there = all_homomorphisms(block, whole);
      const ModularMatrix returning = all_homomorphisms(transposed(block), transposed(whole));
      require(there.rows() > 0 && there.rows() == returning.rows(), "a block must occur");
      const std::optional<ModularMatrix> means = solution(returning * transposed(there), returning);
      if (!means) return std::nullopt;
      const auto mean_of = [&](Index unit) {
        return reshaped(transposed(columns_of(*means, {unit})) * there, at_one.rows());
      };
      if (units_[j].empty()) choose_units(j, at_one, mean_of);
      for (const Index unit : units_[j]) maps.push_back(mean_of(unit));
    }
    return stacked(maps) * at_one;
  }

 private:
  // The images must have a direct sum. Modulo a prime a block may split, and a map lose its rank.
  void choose_units(Index j, const ModularMatrix& at_one,
                    const std::function<ModularMatrix(Index)>& mean_of) {
    const Index size = blocks_[j]->module.dimension();
    Subspace sum(at_one.rows(), at_one.modulus());
    Chance chance;
    for (Index tries = 0; units_[j].size() < blocks_[j]->copies; ++tries) {
      require(tries < 64 * size * at_one.rows(), "a block must occur as often as is claimed");
      poll_interrupt();
      const Index unit = chance() % (size * at_one.rows());
      const ModularMatrix map = mean_of(unit);
      if (sum.contains(row_of(map, 0))) continue;
      Subspace larger = sum;
      if (larger.add_rows(map).size() < size) continue;
      sum = std::move(larger);
      units_[j].push_back(unit);
    }
  }

  Conjugates at_one_;
  std::vector<Conjugates> at_generators_;
  std::vector<const SubgroupBlock*> blocks_;
  std::vector<std::vector<Conjugates>> generators_;
  std::vector<std::vector<Index>> units_;  // Each is a position in a matrix, row by row.
};

}  // namespace

Matrix block_basis(const Scalars& scalars, const Matrix& at_one, const Matrices& at_generators,
                   const std::vector<SubgroupBlock>& blocks,
                   const std::optional<Matrix>& at_first_block) {
  const SharedField& field = scalars.number_field();
  BigInt denominators = at_one.denominator();
  for (const Matrix& x : at_generators) denominators *= x.denominator();
  std::vector<const SubgroupBlock*> open;
  for (Index j = at_first_block ? 1 : 0; j < blocks.size(); ++j) {
    open.push_back(&blocks[j]);
    for (const LinearMap& g : blocks[j].module.generators())
      denominators *= g.entries().denominator();
  }
  MeanMaps means(*field, at_one, at_generators, open);
  const std::optional<Matrix> all =
      scalars.avoiding(denominators)
          .lift([&](const ScalarImage& image) { return means.at(image); }, 0, 0);
  require(all.has_value(), "the blocks must make up the module");
  Matrices values;
  if (at_first_block) values.emplace_back(primitive_part(*at_first_block));
  Index row = 0;
  for (const SubgroupBlock* block : open) {
    const Index size = block->module.dimension();
    Matrices maps;
    for (; maps.size() < block->copies; row += size)
      maps.emplace_back(primitive_part(window(*all, row, 0, size, all->columns())));
    for (Matrix& map : short_maps(field, maps, *block->module.field(), block->endomorphisms))
      values.push_back(std::move(map));
  }
  return stacked(values);
}

}  // namespace schur
