#include "representation/restriction.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/limits.hpp"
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

// The generators of the chain, and the root.
StabiliserChain::Letters generating_letters(const Cover& cover) {
  StabiliserChain::Letters letters;
  for (std::uint32_t i = 0; i < cover.quotient().strong_generator_count(); ++i) {
    if (cover.quotient().definition(i).empty()) letters.push_back(2 * i);
  }
  if (cover.root_order() > 1) letters.push_back(root_letter);
  return letters;
}

// A small cover, with its multiplication.
class SmallCover {
 public:
  explicit SmallCover(SharedCover cover)
      : cover_(std::move(cover)),
        letters_(generating_letters(*cover_)),
        elements_(cover_->name_of_identity(), letters_.size(),
                  [&](Points& name, Index i) { cover_->move(name, letters_[i]); }),
        source_(Extension(elements_.group())) {}

  SubgroupSource& source() { return source_; }
  const Classes& classes() const { return source_.top_classes(); }
  const StabiliserChain& quotient() const { return cover_->quotient(); }

  Element element(const StabiliserChain::Letters& word) const {
    Points name = cover_->name_of_identity();
    for (const std::uint32_t letter : word) cover_->move(name, letter);
    return elements_.element(name);
  }

  Cover::Member representative(Index c) const {
    Points name = cover_->name_of_identity();
    for (const Index i : classes().group().word(classes().representative(c)))
      cover_->move(name, letters_[i]);
    return cover_->member_named(name);
  }

 private:
  SharedCover cover_;
  StabiliserChain::Letters letters_;
  PermutationGroup elements_;
  TabulatedSource source_;
};

ChainModule by_descent(const std::shared_ptr<const SmallCover>& table,
                       const CharacterConstituent& psi, const AbelianField& over,
                       const Means& means) {
  const auto tabulated =
      std::make_shared<const TabulatedCharacter>(table->classes(), psi.algebra, psi.values);
  const auto found = std::make_shared<const IrreducibleModule>(*tabulated, over, means);
  const auto field = std::make_shared<const NumberField>(found->field());
  const SharedModule module = induced(tabulated->group(), found->block_over(field));
  return chain_module(
      table->quotient(), field, [table, tabulated, found, module, field](const auto& word) {
        return module->act(basis_over_scalars(*field, module->dimension()), table->element(word));
      });
}

}  // namespace

Restriction::Restriction(const IrreducibleCharacter& character, const StabiliserChain& subgroup,
                         const LocalData& over_e, const Helpers& helpers) {
  const auto cover = std::make_shared<const Cover>(character.cover().restricted(subgroup));
  subgroup_ = SharedChain(cover, &cover->quotient());
  const AbelianField& field = over_e.centre;
  const auto values_on = [&](const auto& classed) {
    Numbers values;
    for (Index c = 0; c < classed.classes().count(); ++c) {
      const Cover::Member own = classed.representative(c);
      Cover::Member x = character.cover().member(subgroup, subgroup.word_of(own.image));
      x.shift = (x.shift + own.shift) % cover->root_order();
      values.push_back(character.value_at(x));
    }
    return values;
  };
  if (!helpers.find ||
      subgroup.order() * cover->root_order() <= crossovers::table_for_one_question) {
    const auto table = std::make_shared<SmallCover>(cover);
    for (const auto& psi :
         constituents_of(table->source(), values_on(*table), character.field(), field))
      add(psi, over_e, [=, &helpers] { return by_descent(table, psi, field, helpers.means); });
  } else {
    const auto whole = std::make_shared<WholeCover>(std::make_shared<PermutationSource>(
        *cover, helpers.find, std::vector<Permutation>(), limits::classes));
    for (const auto& psi : constituents_of(*whole, values_on(*whole), character.field(), field)) {
      add(psi, over_e, [=, &helpers] {
        return cut_module(character_of(whole, psi.values, psi.algebra), field, helpers,
                          Purpose::block);
      });
    }
  }
  std::ranges::stable_sort(summands_, {}, [](const Summand& summand) {
    return std::pair(summand.rank, -static_cast<Int>(summand.dimension));
  });
}

void Restriction::add(const CharacterConstituent& constituent, const LocalData& over_e,
                      std::function<ChainModule()> build) {
  const auto& [algebra, values, multiplicity] = constituent;
  const LocalData extended = algebra.over(over_e.centre);
  const Int factor = extended.index() * extended.centre.degree() / over_e.centre.degree();
  const Int degree = BigInt::copy_of(values[0].raw()->coeffs).to_int();
  summands_.push_back({std::move(build), static_cast<Index>(factor * degree),
                       static_cast<Index>(factor * extended.index()),
                       static_cast<Index>(multiplicity * over_e.index() / extended.index()),
                       static_cast<Index>(multiplicity * factor / over_e.index())});
}

const std::vector<ChainModule>& Restriction::modules() {
  while (modules_.size() < summands_.size())
    modules_.push_back(by_letters(summands_[modules_.size()].build()));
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
