#include "representation/cut_module.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "representation/field_of_definition.hpp"
#include "representation/monomial_search.hpp"

namespace schur {

CutModule::CutModule(const IrreducibleCharacter& character, const AbelianField& field,
                     const Means& means)
    : character_(&character), field_(field) {
  std::optional<Projection> projection;
  const auto build = [&](const LocalData& over_e, Effort effort) {
    if (!projection) {
      auto found = search_monomial_representations(character, over_e);
      projection = std::move(found.projection);
      large_subgroups_ = std::move(found.large_subgroups);
    }
    if (!projection) return true;  // No larger field helps.
    start_ = irreducible_vector(*projection, over_e, means, effort);
    return start_.has_value();
  };
  field_ = build_over_subfield(character.algebra(), character.degree(), character.exponent(), field,
                               character.field(), build);
}

ProvedSubmodule CutModule::over(const SharedField& field) const {
  require(is_found(), "no monomial module that holds <chi> was found within the limit of ",
          limits::monomial_degree, " cosets");
  return generated_module(*character_, start_.value(), field);
}

}  // namespace schur
