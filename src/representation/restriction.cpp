#include "representation/restriction.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/limits.hpp"
#include "character/constituents.hpp"
#include "character/tabulated_source.hpp"
#include "group/permutation_group.hpp"
#include "module/homomorphisms.hpp"
#include "module/multiples.hpp"
#include "representation/cut_module.hpp"
#include "representation/irreducible.hpp"

namespace schur {
namespace {

// For small matrices, a product along the word is quicker than any other way.
ChainModule by_letters(ChainModule module) {
  const Index size = module.dimension() * module.field->degree();
  if (size > crossovers::size_for_letters) return module;
  const auto letters = std::make_shared<std::map<std::uint32_t, Matrix>>();
  module.matrix = [letters, matrix = module.matrix, field = module.field, size](const auto& word) {
    Matrix product = basis_over_scalars(*field, size);
    for (const std::uint32_t letter : word) {
      if (!letters->contains(letter))
        letters->emplace(letter, Multiples(field, *field)(matrix({letter})));
      product = product * letters->at(letter);
    }
    return product;
  };
  return module;
}

}  // namespace

struct Restriction::Table {
  explicit Table(SharedChain subgroup)
      : chain(std::move(subgroup)),
        elements(chain->generators(), chain->base()),
        source(Extension(elements.group())) {}

  Element element(const StabiliserChain::Letters& word) const {
    Points images = chain->base();
    for (const std::uint32_t letter : word) multiply(images, chain->letter(letter));
    return elements.element(images);
  }

  Permutation representative(Index c) const {
    const Classes& classes = source.top_classes();
    Permutation x = identity_permutation(chain->degree());
    for (const Index i : classes.group().word(classes.representative(c)))
      multiply(x, chain->generators()[i]);
    return x;
  }

  SharedChain chain;
  PermutationGroup elements;
  TabulatedSource source;
};

Restriction::Restriction(const IrreducibleCharacter& character, const StabiliserChain& subgroup,
                         const LocalData& over_e, const Helpers& helpers)
    : subgroup_(std::make_shared<const StabiliserChain>(subgroup)),
      field_(over_e.centre),
      helpers_(&helpers) {
  SubgroupSource* source = nullptr;
  std::vector<Permutation> representatives;
  IrreducibleCharacter::ClassOf class_of;
  if (!helpers.find || subgroup.order() <= crossovers::table_for_one_question) {
    const auto table = std::make_shared<Table>(subgroup_);
    table_ = table;
    source = &table->source;
    for (Index c = 0; c < source->classes().count(); ++c)
      representatives.push_back(table->representative(c));
    class_of = [table](const Permutation& x) {
      return table->source.top_classes().class_of(
          table->elements.element(table->chain->base_images(x)));
    };
  } else {
    const auto large = std::make_shared<PermutationSource>(
        Cover(subgroup), helpers.find, std::vector<Permutation>(), limits::classes);
    source = large.get();
    for (Index c = 0; c < source->classes().count(); ++c)
      representatives.push_back(large->permutation_classes().representative(c));
    class_of = [large](const Permutation& x) { return large->class_of(x); };
  }
  Numbers values;
  std::vector<IrreducibleCharacter::Class> classes;
  for (const Permutation& x : representatives) {
    values.push_back(character.value_at(x));
    classes.push_back({subgroup.word_of(x),
                       subgroup.order() / source->classes().centraliser_order(classes.size())});
  }
  for (auto& [algebra, own, multiplicity] :
       constituents_of(*source, values, character.field(), field_)) {
    for (Index c = 0; c < classes.size(); ++c) classes[c].value = std::move(own[c]);
    const auto psi = std::make_shared<IrreducibleCharacter>(subgroup_, classes, algebra, class_of);
    const LocalData extended = algebra.over(field_);
    const Int factor = extended.index() * extended.centre.degree() / field_.degree();
    summands_.push_back({psi, static_cast<Index>(factor * psi->degree()),
                         static_cast<Index>(factor * extended.index()),
                         static_cast<Index>(multiplicity * over_e.index() / extended.index()),
                         static_cast<Index>(multiplicity * factor / over_e.index())});
  }
  std::ranges::stable_sort(summands_, {}, [](const Summand& summand) {
    return std::pair(summand.rank, -static_cast<Int>(summand.dimension));
  });
}

ChainModule Restriction::by_descent(const IrreducibleCharacter& character) const {
  Numbers values;
  for (const IrreducibleCharacter::Class& c : character.classes()) values.push_back(c.value);
  const auto tabulated = std::make_shared<const TabulatedCharacter>(
      table_->source.top_classes(), character.algebra(), std::move(values));
  const auto found = std::make_shared<const IrreducibleModule>(*tabulated, field_, helpers_->means);
  const auto field = std::make_shared<const NumberField>(found->field());
  const SharedModule module = induced(tabulated->group(), found->block_over(field));
  return chain_module(
      *subgroup_, field, [table = table_, tabulated, found, module, field](const auto& word) {
        return module->act(basis_over_scalars(*field, module->dimension()), table->element(word));
      });
}

const std::vector<ChainModule>& Restriction::modules() {
  for (Index j = modules_.size(); j < summands_.size(); ++j) {
    const SharedCharacter& character = summands_[j].character;
    modules_.push_back(by_letters(table_
                                      ? by_descent(*character)
                                      : cut_module(character, field_, *helpers_, Purpose::block)));
  }
  return modules_;
}

std::vector<SubgroupBlock> Restriction::blocks(Index rank) {
  std::vector<SubgroupBlock> blocks;
  for (const ChainModule& known : modules()) {
    const Summand& summand = summands_[blocks.size()];
    SubgroupBlock block{known.module(), {}, rank * summand.copies};
    if (summand.endomorphisms > 1)
      block.endomorphisms = all_homomorphisms(block.module, block.module);
    blocks.push_back(std::move(block));
  }
  return blocks;
}

}  // namespace schur
