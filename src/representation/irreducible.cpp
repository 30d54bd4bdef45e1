#include "representation/irreducible.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"

#include "descent/descent.hpp"
#include "representation/field_of_definition.hpp"
#include "representation/leaf_module.hpp"
#include "representation/residue_module.hpp"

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

}  // namespace

IrreducibleModule::IrreducibleModule(const TabulatedCharacter& character, const AbelianField& field,
                                     const Means& means)
    : character_(&character), field_(field), index_(character.algebra().over(field).index()) {
  character.check_irreducible();
  const EndState end = end_state(character);
  const LocalData& own = character.algebra();
  if (!end.leaf) {
    check_dimension(own, character.degree(), field);
    residue_ = std::make_unique<ResidueModule>(character, end.state, field, means);
    field_ = residue_->field();
    return;
  }
  require(local_data(*end.leaf).indices == own.indices,
          "the local indices must be those of the character");
  const auto build = [&](const AbelianField& subfield, Effort effort) {
    auto block = leaf_module(character.group(), end.state, twist_of(character, end),
                             own.over(subfield), means, effort);
    if (block) block_ = std::move(*block);
    return block.has_value();
  };
  field_ = build_over_subfield(own, character.degree(), character.classes().exponent(), field,
                               AbelianField::cyclotomic(end.leaf->n), build);
}

IrreducibleModule::~IrreducibleModule() = default;

SubgroupModule IrreducibleModule::block_over(const SharedField& field) const {
  if (residue_) return residue_->over(field);
  return {block_.subgroup,
          in_small_basis(block_.module, block_.subgroup.generators, field, block_.form)};
}

}  // namespace schur
