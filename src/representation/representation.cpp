#include "representation/representation.hpp"

#include <algorithm>
#include <map>
#include <random>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "group/cosets.hpp"
#include "linear/modular_matrix.hpp"

namespace schur {
namespace {

// The representation modulo a prime. It shares nothing with the construction but its result.
class Check {
 public:
  Check(const IrreducibleModule& module, const Elements& generators, const Representation& result)
      : module_(&module),
        group_(&module.character().group()),
        generators_(&generators),
        result_(&result),
        values_(module.field().compositum(module.character().field())),
        field_(values_.conductor(), Int{1} << 30),
        width_(result.blocks.front().rows()),
        size_(width_ * result.patterns.front().size()) {
    const Integers zeta = field_.roots_of_unity(result.field->level());
    Integers basis;
    for (const Number& x : result.field->basis())
      basis.push_back(CyclotomicField::image(x, field_, zeta));
    const ModularMatrix column = transposed(ModularMatrix::row(basis, field_.prime()));
    for (const Matrix& block : result.blocks)
      blocks_.push_back(times_blocks(modulo(block, field_.prime()), column));
  }

  // A walk in the group must take a vector where the shortest word for its end does. If any
  // relation fails, about every second one of these does.
  void relations() const {
    std::vector<std::pair<Element, Index>> last_step(group_->order());
    spread(
        *group_, *generators_, Index{0}, [](Index /*before*/, Index i) { return i; },
        [&](Element x, Index i) {
          last_step[x] = {group_->product(x, group_->inverse((*generators_)[i])), i};
        });
    Chance random;
    const ModularMatrix start = ModularMatrix::random(1, size_, field_.prime(), random);
    ModularMatrix walked = start;
    Element end = 0;
    for (Index stage = 0; stage < 24; ++stage) {
      for (Index step = 0; step <= generators_->size(); ++step)
        advance(walked, end, random() % generators_->size());
      std::vector<Index> word;
      for (Element x = end; x != 0; x = last_step[x].first) word.push_back(last_step[x].second);
      ModularMatrix direct = start;
      std::ranges::reverse(word);
      for (const Index i : word) direct = times(direct, i);
      ensure(direct == walked, "the matrices obey the relations of the group");
    }
  }

  // Along a walk that starts with each generator, and is as long as the dimension allows.
  void traces() const {
    const Index steps = std::clamp<Index>((Index{1} << 28) / (size_ * size_ * width_), 2, 48);
    std::minstd_rand random;
    ModularMatrix walked = ModularMatrix::identity(size_, field_.prime());
    Element end = 0;
    for (Index step = 0; step <= steps; ++step) {
      ensure(walked.trace() == expected_trace(end), "the traces are those of the character");
      advance(walked, end, step < generators_->size() ? step : random() % generators_->size());
    }
  }

 private:
  ModularMatrix times(const ModularMatrix& vectors, Index generator) const {
    ModularMatrix images(vectors.rows(), size_, field_.prime());
    Index corner = 0;
    for (const auto& [column, block] : result_->patterns[generator]) {
      images.set_window(0, column * width_,
                        window(vectors, 0, corner, vectors.rows(), width_) * blocks_[block]);
      corner += width_;
    }
    return images;
  }

  void advance(ModularMatrix& vectors, Element& end, Index generator) const {
    vectors = times(vectors, generator);
    end = group_->product(end, (*generators_)[generator]);
  }

  Int expected_trace(Element x) const {
    const TabulatedCharacter& character = module_->character();
    const Int conductor = character.field().conductor();
    const Integers zeta = field_.roots_of_unity(conductor);
    const Number& value = character.values()[character.classes().class_of(x)];
    Int sum = 0;
    for (const Int t : module_->field().galois_group_of_adjoining(conductor).transversal(
             values_.galois_group_of_adjoining(conductor)))
      sum += CyclotomicField::image(value, field_, zeta, t);
    return field_.times(sum, module_->index());
  }

  const IrreducibleModule* module_;
  const Group* group_;
  const Elements* generators_;
  const Representation* result_;
  AbelianField values_;
  PrimeField field_;
  Index width_;
  Index size_;
  std::vector<ModularMatrix> blocks_;
};

}  // namespace

Representation representation(const IrreducibleModule& module, const Elements& generators) {
  const Group& group = module.character().group();
  Representation result{std::make_shared<NumberField>(module.field()), {}, {}};
  const SubgroupModule block = module.block_over(result.field);
  const RightCosets cosets(group, block.subgroup);
  const Matrix basis = basis_over_scalars(*result.field, block.module->dimension());

  std::map<Element, Index> block_of;
  for (const Element generator : generators) {
    std::vector<Representation::Block>& pattern = result.patterns.emplace_back();
    for (Index coset = 0; coset < cosets.count(); ++coset) {
      const auto [column, element] = cosets.step(coset, generator);
      if (!block_of.contains(element)) {
        Matrix matrix = block.module->act(basis, element);
        block_of[element] = std::ranges::find(result.blocks, matrix) - result.blocks.begin();
        if (block_of[element] == result.blocks.size()) result.blocks.push_back(std::move(matrix));
      }
      pattern.push_back({column, block_of[element]});
    }
  }
  const Check check(module, generators, result);
  check.relations();
  check.traces();
  return result;
}

}  // namespace schur
