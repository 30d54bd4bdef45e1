#include "representation/cut_module.hpp"

#include <algorithm>
#include <deque>
#include <set>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "module/short_submodule.hpp"
#include "representation/extension.hpp"
#include "representation/field_of_definition.hpp"
#include "representation/monomial_search.hpp"
#include "representation/orbit_lattice.hpp"

namespace schur {
namespace {

ChainModule smaller(ChainModule first, ChainModule second) {
  return std::move(height(second.generators) < height(first.generators) ? second : first);
}

// The induced modules that hold chi over one field E.
class Sources {
 public:
  Sources(const SharedCharacter& character, const LocalData& over_e, const Helpers& helpers,
          Purpose purpose)
      : character_(character),
        over_e_(over_e),
        field_(std::make_shared<NumberField>(over_e.centre)),
        helpers_(&helpers),
        purpose_(purpose),
        search_(character, over_e) {}

  const AbelianField& field() const { return over_e_.centre; }

  // Over a subfield of E, from a module that holds it just once. While the entries are large, the
  // other construction is tried too, but no further subgroup is sought for it.
  std::optional<ChainModule> irreducible(const SharedField& subfield) {
    search_.run(std::max(crossovers::cosets_for_lattice, 8 * character_->degree()));
    const bool likes_extension = subfield->degree() > 1 || purpose_ == Purpose::block ||
                                 character_->is_projective() ||
                                 search_.size() <= crossovers::size_for_dense_lattice;
    std::optional<ChainModule> whole;
    if (likes_extension && !is_lattice_quick(*subfield))
      whole = by_extension(crossovers::few_double_cosets);
    if (!whole && !is_lattice_quick(*subfield)) search_.run(limits::monomial_degree);
    if (!whole && is_lattice_quick(*subfield)) {
      ChainModule first = by_lattice(subfield);
      if (!likes_extension || !is_worth_another(first)) return first;
      whole = by_extension(crossovers::few_double_cosets);
      return whole ? smaller(std::move(first), finished(*whole, subfield)) : first;
    }
    if (!whole && search_.rank() == 1) whole = by_blocks();
    if (!whole) whole = by_extension(crossovers::double_cosets_for_extension);
    const bool has_lattice = search_.rank() == 1 && search_.fits();
    if (!whole) return has_lattice ? std::optional(by_lattice(subfield)) : std::nullopt;
    ChainModule first = (purpose_ == Purpose::block ? over_subfield : finished)(*whole, subfield);
    return has_lattice && is_worth_another(first) ? smaller(std::move(first), by_lattice(subfield))
                                                  : first;
  }

  // A sum of as few copies as were met, over E.
  ChainModule homogeneous() {
    if (auto found = irreducible(field_)) return std::move(*found);
    if (search_.rank() > 0 && search_.fits()) return by_lattice(field_);
    std::ranges::stable_sort(restrictions_, {},
                             [](const Restriction& own) { return own.summands().front().rank; });
    for (Restriction& restriction : restrictions_) {
      if (auto found = extended(restriction)) return std::move(*found);
    }
    reject("no subgroup of index up to ", limits::monomial_degree,
           " was found from which the module of <chi> can be built");
  }

 private:
  // Integral matrices need a lattice in any case.
  bool is_lattice_quick(const NumberField& subfield) const {
    if (search_.rank() != 1) return false;
    const Index size = search_.size();
    if (search_.monomial_size() == size) return true;
    const Index cost = search_.monomial_size() <= 2 * size ? size : size * field_->degree();
    return search_.fits() && (subfield.degree() == 1 || cost <= crossovers::size_for_lattice);
  }

  ChainModule by_lattice(const SharedField& subfield) const {
    return generated_module(search_.projection(), over_e_, subfield);
  }

  bool is_worth_another(const ChainModule& module) const {
    return purpose_ == Purpose::result && search_.size() <= crossovers::size_for_second_module &&
           height(module.generators) >= tolerable_height(*module.field);
  }

  // A result for a cover takes the root as one more letter and generator.
  std::optional<ChainModule> extended(Restriction& restriction) const {
    std::optional<ChainModule> found = extension(character_, restriction, field_);
    if (!found || !character_->is_projective() || purpose_ == Purpose::block) return found;
    found->matrix = [matrix = found->matrix, character = character_, field = field_](auto word) {
      const auto shift = static_cast<Int>(std::erase(word, root_letter));
      return times_blocks(matrix(word), field->multiplication(character->scalar(*field, shift)));
    };
    found->generators.push_back(found->matrix({root_letter}));
    return found;
  }

  // From the largest subgroup that has a summand of rank 1. Each is tried once.
  std::optional<ChainModule> by_extension(Int double_cosets) {
    for (const StabiliserChain* subgroup : search_.large_subgroups()) {
      const BigInt order = subgroup->order() / character_->scalars().order();
      if (character_->group().order() / subgroup->order() > order * double_cosets ||
          !tried_.insert(subgroup).second)
        continue;
      Restriction& restriction =
          restrictions_.emplace_back(*character_, *subgroup, over_e_, *helpers_);
      if (restriction.summands().front().rank > 1) continue;
      if (auto found = extended(restriction)) return found;
    }
    return std::nullopt;
  }

  // The monomial module gives the coefficients, and the largest subgroup the blocks.
  std::optional<ChainModule> by_blocks() {
    const std::vector<const StabiliserChain*> subgroups = search_.large_subgroups();
    if (subgroups.empty()) return std::nullopt;
    const auto projection = search_.projection();
    const LocalData over_l =
        over_e_.over(AbelianField::cyclotomic(projection->representation().root_order()));
    Restriction restriction(*character_, *subgroups.front(), over_l, *helpers_);
    return extension(projection, restriction, std::make_shared<NumberField>(over_l.centre));
  }

  SharedCharacter character_;
  LocalData over_e_;
  SharedField field_;
  const Helpers* helpers_;
  Purpose purpose_;
  MonomialSearch search_;
  std::set<const StabiliserChain*> tried_;
  std::deque<Restriction> restrictions_;
};

}  // namespace

// If each source holds several copies, their sum is built over the field of chi, and split.
ChainModule cut_module(const SharedCharacter& character, const AbelianField& field,
                       const Helpers& helpers, Purpose purpose) {
  const LocalData& algebra = character->algebra();
  std::deque<Sources> known;
  const auto sources = [&](const LocalData& over_e) -> Sources& {
    const auto same = std::ranges::find(known, over_e.centre, &Sources::field);
    return same != known.end() ? *same : known.emplace_back(character, over_e, helpers, purpose);
  };
  std::optional<ChainModule> found;
  const auto build = [&](const AbelianField& subfield, Effort effort) {
    const LocalData over_e = algebra.over(subfield);
    const auto scalars = std::make_shared<NumberField>(subfield);
    found = effort != Effort::full ? sources(over_e).irreducible(scalars)
                                   : finished(irreducible_summand(sources(algebra).homogeneous(),
                                                                  over_e.centre, helpers.means),
                                              scalars);
    return found.has_value();
  };
  build_over_subfield(algebra, character->degree(), character->exponent(), field,
                      character->field(), build);
  return std::move(found).value();
}

}  // namespace schur
