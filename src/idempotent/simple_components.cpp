#include "idempotent/simple_components.hpp"

#include <utility>

#include "character/dixon.hpp"
#include "descent/descent.hpp"
#include "group/quotient.hpp"
#include "idempotent/pair_search.hpp"

namespace schur {
namespace {

class ComponentVisitor {
 public:
  ComponentVisitor(const Classes& classes, const std::function<void(const SimpleComponent&)>& visit)
      : classes_(&classes), visit_(&visit) {}

  // A leaf is a Shoda pair.
  void leaf(const CliffordState& state, const Presentation& presentation) {
    const CyclicSection section(classes_->group(), state.kernel, state.root);
    offer(
        [&] {
          return induced_character(*classes_, section, AbelianField(presentation.galois_group()));
        },
        [&] { return std::optional(section); });
  }

  // A monomial character is induced from a subgroup that contains any one abelian normal subgroup.
  // So each step of descent keeps monomiality, and the residue decides it.
  void residue(const CliffordState& state) {
    Elements generators = state.top.generators;
    generators.push_back(state.root);
    const Quotient quotient(classes_->group(), generators, state.kernel);
    const Classes own(quotient.group());
    const PrimeField field = dixon_field(own);
    for (const ReducedCharacter& reduced :
         faithful_characters(own, field, quotient.image(state.root))) {
      const ExactCharacter below = lifted_character(own, field, reduced);
      const auto shoda_pair = [&]() -> std::optional<CyclicSection> {
        const std::optional<CyclicSection> found =
            search_pair(own, below, PairKind::shoda, budget_);
        if (!found) return std::nullopt;
        return preimage(quotient, *found);
      };
      offer([&] { return induced_character(*classes_, quotient, own, below); }, shoda_pair);
    }
  }

 private:
  void offer(const std::function<ExactCharacter()>& character,
             const std::function<std::optional<CyclicSection>()>& shoda_pair) {
    const auto pair = [&](PairKind kind) {
      std::optional<CyclicSection> first = shoda_pair();
      if (!first || kind == PairKind::shoda || first->kind() >= kind) return first;
      return search_pair(*classes_, character(), kind, budget_);
    };
    (*visit_)({character, pair});
  }

  const Classes* classes_;
  const std::function<void(const SimpleComponent&)>* visit_;
  SearchBudget budget_;
};

}  // namespace

void for_each_simple_component(const Classes& classes,
                               const std::function<void(const SimpleComponent&)>& visit) {
  ComponentVisitor visitor(classes, visit);
  const auto at_end = [&](CliffordState&& state, std::optional<Presentation>&& presentation) {
    if (presentation) {
      visitor.leaf(state, *presentation);
    } else {
      visitor.residue(state);
    }
  };
  descend_within(classes.group(), Subgroup::whole(classes.group()), at_end);
}

}  // namespace schur
