#include "representation/cut_module.hpp"

#include "representation/field_of_definition.hpp"
#include "representation/monomial_search.hpp"

namespace schur {

CutModule::CutModule(const IrreducibleCharacter& character, const AbelianField& field,
                     const NormOracle& oracle)
    : character_(&character), field_(field) {
  std::optional<Projection> projection;
  const auto build = [&](const LocalData& over_e, Effort effort) {
    if (!projection) projection = small_monomial_representation(character, over_e);
    start_ = irreducible_vector(*projection, over_e, oracle, effort);
    return start_.has_value();
  };
  field_ = build_over_subfield(character.algebra(), character.degree(), character.exponent(), field,
                               character.field(), build);
}

}  // namespace schur
