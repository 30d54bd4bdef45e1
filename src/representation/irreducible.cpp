#include "representation/irreducible.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "descent/descent.hpp"
#include "representation/leaf_module.hpp"
#include "representation/rank_one.hpp"

namespace schur {
namespace {

struct EndState {
  CliffordState state;
  std::optional<Presentation> leaf;
};

EndState end_state(const TabulatedCharacter& character) {
  const Group& group = character.group();
  std::optional<EndState> found;
  descend_within(
      group, Subgroup::whole(group),
      [&](CliffordState&& state, std::optional<Presentation>&& leaf) {
        if (found || character.degree() % state.matrix_size != 0) return;
        if (leaf && state.matrix_size * leaf->degree() != character.degree()) return;
        if (character.total_multiplicity(CyclicSection(group, state.kernel, state.root)) != 0)
          found = {std::move(state), std::move(leaf)};
      });
  ensure(found.has_value(), "each character lies over an end of descent");
  return std::move(*found);
}

Int twist_of(const TabulatedCharacter& character, const EndState& end) {
  const Integers twists = UnitSubgroup::all(end.leaf->n).transversal(end.leaf->galois_group());
  const Integers multiplicities = character.multiplicities(
      CyclicSection(character.group(), end.state.kernel, end.state.root), twists);
  return twists[std::ranges::max_element(multiplicities) - multiplicities.begin()];
}

Subgroup whole_state(const Group& group, const CliffordState& state) {
  Closure closure(group, state.top.generators);
  closure.add(state.root);
  for (const Element x : state.kernel) closure.add(x);
  return closure.subgroup();
}

}  // namespace

// The quotient H/K of a state, with the character that induces to the given one.
class IrreducibleModule::Residue {
 public:
  Residue(const TabulatedCharacter& character, const CliffordState& state)
      : subgroup_(whole_state(character.group(), state)), character_(&character) {
    if (subgroup_.order() == character.group().order() && state.kernel.size() == 1) return;
    quotient_.emplace(character.group(), subgroup_.generators, state.kernel);
    classes_.emplace(quotient_->group());
    const CyclicSection section(character.group(), state.kernel, state.root);
    const Integers ramanujan = ramanujan_sums(section.order());
    Numbers values;
    for (Index c = 0; c < classes_->count(); ++c) {
      values.push_back(
          character.value_over(section, ramanujan, quotient_->lift(classes_->representative(c))));
    }
    character_ = &own_.emplace(*classes_, character.algebra(), std::move(values));
  }

  std::optional<SubgroupModule> module(const LocalData& algebra, const NormOracle& oracle,
                                       Effort effort) const {
    SharedModule module = module_of_rank_one(*character_, algebra, oracle, effort);
    if (!module) return std::nullopt;
    return SubgroupModule{subgroup_, own_ ? inflated(std::move(module), *quotient_) : module};
  }

 private:
  Subgroup subgroup_;
  std::optional<Quotient> quotient_;
  std::optional<Classes> classes_;
  std::optional<TabulatedCharacter> own_;
  const TabulatedCharacter* character_;
};

// The least subfield of F that keeps the module irreducible makes the least work. More roots of
// unity may spare a norm equation, and only then is the host asked.
IrreducibleModule::IrreducibleModule(const TabulatedCharacter& character, const AbelianField& field,
                                     const NormOracle& oracle)
    : character_(&character), field_(field) {
  character.check_irreducible();
  const EndState end = end_state(character);
  if (!end.leaf) residue_ = std::make_unique<Residue>(character, end.state);
  const LocalData& own = character.algebra();
  require(!end.leaf || local_data(*end.leaf).indices == own.indices,
          "the local indices must be those of the character");
  index_ = own.over(field).index();
  const Int dimension =
      index_ * character.degree() * (own.over(field).centre.degree() / field.degree());
  require(dimension <= static_cast<Int>(limits::dimension), "the dimension ", dimension,
          " is past the limit of ", limits::dimension);

  const auto least_with = [&](const AbelianField& needed) {
    return own.least_subfield(field, needed);
  };
  const auto succeeds = [&](const AbelianField& subfield, Effort effort) {
    const LocalData algebra = own.over(subfield);
    std::optional<SubgroupModule> block =
        end.leaf ? leaf_module(character.group(), end.state, twist_of(character, end), algebra,
                               oracle, effort)
                 : residue_->module(algebra, oracle, effort);
    field_ = subfield;
    if (block) block_ = std::move(*block);
    return block.has_value();
  };
  const AbelianField least =
      least_with(end.leaf ? AbelianField::cyclotomic(end.leaf->n) : character.field());
  if (succeeds(least, Effort::circular_numbers)) return;
  const AbelianField richer = least_with(AbelianField::cyclotomic(character.classes().exponent()));
  if (richer != least && succeeds(richer, Effort::circular_numbers)) return;
  require(succeeds(least, Effort::host),
          "no method here builds this module: it needs a splitting field that is not abelian, or ",
          "linear algebra past the limit of ", 2 * limits::dense_dimension, " dimensions");
}

IrreducibleModule::~IrreducibleModule() = default;

SubgroupModule IrreducibleModule::block_over(const SharedField& field) const {
  return {block_.subgroup, in_small_basis(block_.module, block_.subgroup.generators, field)};
}

}  // namespace schur
