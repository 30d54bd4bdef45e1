#include "representation/extension.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "module/coefficient_basis.hpp"
#include "module/multiples.hpp"
#include "representation/spherical_function.hpp"

namespace schur {
namespace {

// The projection onto the part of chi in an induced module, times the matrix of a word: the blocks
// at some cosets for the rows, and the same for the columns.
struct Coefficients {
  Index cosets;
  Index block_size;
  std::function<Matrix(const Points&, const StabiliserChain::Letters&)> at;
};

// An invertible part of that matrix, as large as the module.
class SquarePart {
 public:
  SquarePart(Coefficients all, Index dimension, const Scalars& scalars)
      : all_(std::move(all)), field_(scalars.number_field()), at_one_(0, 0) {
    Points order = identity_permutation(all_.cosets);
    Chance chance;
    for (Index i = 1; i < order.size(); ++i) std::swap(order[i], order[1 + chance() % i]);
    for (Index count = (dimension - 1) / all_.block_size + 1; rows_.size() < dimension;
         count += count / 8 + 1) {
      require(cosets_.size() < order.size(), "the values must be those of a character");
      cosets_.assign(order.begin(),
                     order.begin() + static_cast<Int>(std::min(count, order.size())));
      at_one_ = all_.at(cosets_, {});
      const ModularMatrix residues = scalars.some_image().vectors(Matrix(at_one_.numerators()));
      Subspace span(residues.columns(), residues.modulus());
      rows_ = span.add_rows(residues);
      columns_ = span.pivots();
    }
    require(rows_.size() == dimension, "the values must be those of a character");
    at_one_ = part_of(at_one_);
  }

  const Matrix& at_one() const { return at_one_; }
  Matrix at(const StabiliserChain::Letters& word) const { return part_of(all_.at(cosets_, word)); }

 private:
  Matrix part_of(const Matrix& whole) const {
    const IntegerMatrix columns = transposed(rows_of(whole.numerators(), rows_), field_->degree());
    return Matrix(transposed(rows_of(columns, columns_), field_->degree()), whole.denominator());
  }

  Coefficients all_;
  SharedField field_;
  Points cosets_;
  std::vector<Index> rows_;
  std::vector<Index> columns_;
  Matrix at_one_;
};

std::vector<Index> smallest_block(const std::vector<SubgroupBlock>& blocks) {
  std::vector<Index> positions;
  Index first = 0;
  for (const SubgroupBlock& block : blocks) {
    if (first == 0 || block.module.dimension() < positions.size()) {
      positions.resize(block.module.dimension());
      std::iota(positions.begin(), positions.end(), first);
    }
    first += block.copies * block.module.dimension();
  }
  return positions;
}

// If the first block is the one that was induced, the first rows are a copy of it.
ChainModule in_block_basis(const StabiliserChain& group, const StabiliserChain& subgroup,
                           Coefficients coefficients, const std::vector<SubgroupBlock>& blocks,
                           const SharedField& field, bool is_first_induced) {
  const Scalars scalars(field);
  Index dimension = 0;
  for (const SubgroupBlock& block : blocks) dimension += block.copies * block.module.dimension();
  const auto part = std::make_shared<const SquarePart>(std::move(coefficients), dimension, scalars);
  Matrices at_generators;
  for (const Permutation& h : subgroup.generators())
    at_generators.push_back(part->at(translated(subgroup, group, subgroup.word_of(h))));
  std::optional<Matrix> first;
  if (is_first_induced && blocks.front().copies == 1)
    first =
        window(part->at_one(), 0, 0, blocks.front().module.dimension(), part->at_one().columns());
  const auto basis = std::make_shared<const CoefficientBasis>(
      scalars, part->at_one(), block_basis(scalars, part->at_one(), at_generators, blocks, first));
  ChainModule module = chain_module(
      group, field, [part, basis](const auto& word) { return basis->matrix(part->at(word)); });
  module.seeds = smallest_block(blocks);
  return module;
}

// The block at (a, b) is Phi(x_a g / x_b), for members x of the cosets.
Matrix blocks_of(SphericalFunction& phi, const Points& cosets, const StabiliserChain::Letters& g) {
  Matrices rows;
  for (const std::uint32_t a : cosets) {
    Matrices row;
    for (const std::uint32_t b : cosets) {
      StabiliserChain::Letters word = phi.cosets().member(a);
      const StabiliserChain::Letters back = inverse_word(phi.cosets().member(b));
      word.insert(word.end(), g.begin(), g.end());
      word.insert(word.end(), back.begin(), back.end());
      row.push_back(phi(word));
    }
    rows.push_back(side_by_side(row));
  }
  return stacked(rows);
}

}  // namespace

std::optional<ChainModule> extension(const SharedCharacter& character, Restriction& restriction,
                                     const SharedField& field) {
  DoubleCosets cosets(character->chain(), restriction.subgroup());
  if (!SphericalFunction::is_in_reach(*character, cosets, restriction)) return std::nullopt;
  const auto phi =
      std::make_shared<SphericalFunction>(character, std::move(cosets), restriction, field);
  const std::vector<SubgroupBlock>& blocks = phi->blocks();
  if (blocks.size() == 1 && blocks.front().copies == 1) {
    const Int index = character->algebra().over(field->abelian()).index();
    ChainModule module = chain_module(character->group(), field, [phi, index](const auto& word) {
      return scaled((*phi)(word), index);
    });
    module.seeds = restriction.modules().front().seeds;
    return module;
  }
  return in_block_basis(
      character->group(), *restriction.subgroup(),
      {phi->cosets().index(), blocks.front().module.dimension(),
       [phi](const Points& at, const auto& word) { return blocks_of(*phi, at, word); }},
      blocks, field, true);
}

ChainModule extension(const std::shared_ptr<const Projection>& projection, Restriction& restriction,
                      const SharedField& field) {
  const auto rotated = std::make_shared<const Matrix>(projection->rotated_entries(*field));
  return in_block_basis(projection->character().group(), *restriction.subgroup(),
                        {projection->representation().degree(), 1,
                         [projection, rotated](const Points& at, const auto& word) {
                           return projection->part(*rotated, at, word, at);
                         }},
                        restriction.blocks(1), field, false);
}

}  // namespace schur
