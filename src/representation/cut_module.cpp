#include "representation/cut_module.hpp"

#include <algorithm>
#include <deque>
#include <set>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "representation/extension.hpp"
#include "representation/field_of_definition.hpp"
#include "representation/monomial_search.hpp"
#include "representation/orbit_lattice.hpp"

namespace schur {
namespace {

// Gives the module over a subfield of E. It is empty if a construction does not apply.
using Builder = std::function<ChainModule(const SharedField&)>;

// The induced modules that hold chi over one field E.
class Sources {
 public:
  Sources(const SharedCharacter& character, const LocalData& over_e, const Helpers& helpers)
      : character_(character), over_e_(over_e), helpers_(&helpers), search_(character, over_e) {}

  const AbelianField& field() const { return over_e_.centre; }

  // From a module that holds it just once. An integral one needs a lattice in any case.
  Builder irreducible(bool is_integral) {
    const Int degree = field().degree();
    const Int size = over_e_.index() * character_->degree() * degree;
    const bool likes_lattice =
        is_integral || size * degree <= static_cast<Int>(crossovers::size_for_lattice) * 2;
    search_.run(std::max(crossovers::cosets_for_lattice, 8 * character_->degree()));
    if (search_.rank() == 1 && (search_.is_whole() || (likes_lattice && search_.fits())))
      return by_lattice();
    if (Builder found = by_extension()) return found;
    search_.run(limits::monomial_degree);
    if (search_.rank() != 1) return by_extension();
    if (likes_lattice && search_.fits()) return by_lattice();
    if (Builder found = by_blocks()) return found;
    return search_.fits() ? by_lattice() : nullptr;
  }

  // A sum of as few copies as were met, over E.
  ChainModule homogeneous() {
    const auto field = std::make_shared<NumberField>(over_e_.centre);
    if (const Builder build = irreducible(field->degree() == 1)) return build(field);
    if (search_.rank() > 0 && search_.fits()) return by_lattice()(field);
    std::ranges::stable_sort(restrictions_, {},
                             [](const Restriction& own) { return own.summands().front().rank; });
    for (Restriction& restriction : restrictions_) {
      if (auto found = extension(character_, restriction, field)) return std::move(*found);
    }
    reject("no subgroup of index up to ", limits::monomial_degree,
           " was found from which the module of <chi> can be built");
  }

 private:
  Builder by_lattice() const {
    return [projection = search_.projection(), over_e = over_e_](const SharedField& field) {
      return generated_module(projection, over_e, field);
    };
  }

  Builder builder_of(ChainModule module) const {
    return [module = std::move(module), means = helpers_->means](const SharedField& field) {
      return over_subfield(module, field, means);
    };
  }

  // From the largest subgroup that has a summand of rank 1. Each is tried once.
  Builder by_extension() {
    for (const StabiliserChain* subgroup : search_.large_subgroups()) {
      if (!tried_.insert(subgroup).second) continue;
      Restriction& restriction =
          restrictions_.emplace_back(*character_, *subgroup, over_e_, *helpers_);
      if (restriction.summands().front().rank > 1) continue;
      if (auto found = extension(character_, restriction, std::make_shared<NumberField>(field())))
        return builder_of(std::move(*found));
    }
    return nullptr;
  }

  // The monomial module gives the coefficients, and the largest subgroup the blocks.
  Builder by_blocks() const {
    const std::vector<const StabiliserChain*> subgroups = search_.large_subgroups();
    if (subgroups.empty()) return nullptr;
    const auto projection = search_.projection();
    const LocalData over_l =
        over_e_.over(AbelianField::cyclotomic(projection->representation().root_order()));
    Restriction restriction(*character_, *subgroups.front(), over_l, *helpers_);
    return builder_of(
        extension(projection, restriction, std::make_shared<NumberField>(over_l.centre)));
  }

  SharedCharacter character_;
  LocalData over_e_;
  const Helpers* helpers_;
  MonomialSearch search_;
  std::set<const StabiliserChain*> tried_;
  std::deque<Restriction> restrictions_;
};

}  // namespace

// If each source holds several copies, their sum is built over the field of chi, and split.
CutModule::CutModule(const SharedCharacter& character, const AbelianField& field,
                     const Helpers& helpers)
    : field_(field) {
  std::deque<Sources> known;
  const auto sources = [&](const LocalData& over_e) -> Sources& {
    const auto same = std::ranges::find(known, over_e.centre, &Sources::field);
    return same != known.end() ? *same : known.emplace_back(character, over_e, helpers);
  };
  const auto build = [&](const LocalData& over_e, Effort effort) {
    if (effort != Effort::full) {
      build_ = sources(over_e).irreducible(over_e.centre.intersection(field).degree() == 1);
      return build_ != nullptr;
    }
    build_ = [module = irreducible_summand(sources(character->algebra()).homogeneous(),
                                           over_e.centre, helpers.means),
              means = helpers.means](const SharedField& own) {
      return over_subfield(module, own, means);
    };
    return true;
  };
  field_ = build_over_subfield(character->algebra(), character->degree(), character->exponent(),
                               field, character->field(), build);
}

}  // namespace schur
