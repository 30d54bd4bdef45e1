#include "representation/monomial_search.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "character/modular_class_function.hpp"
#include "group/random_subgroups.hpp"
#include "representation/induced_multiplicities.hpp"

namespace schur {
namespace {

// So many subgroups with the same order and orbit lengths are kept. They need not be conjugate.
constexpr Index kept_of_a_kind = 2;

// In one round: the subgroups that are drawn from the whole group, and from each other one; and
// the number of those others, and of the subgroups whose characters are induced.
constexpr Int least_draws_from_group = 32;
constexpr Int most_draws_from_group = 1200;
constexpr Int draws_from_subgroup = 16;
constexpr Index most_parents = 48;
constexpr Index most_induced = 64;

// The kernels of so many linear characters of a subgroup are taken as subgroups too.
constexpr Index most_kernels = 16;

// So many subgroups are offered for an extension.
constexpr Index most_offered = 4;

}  // namespace

MonomialSearch::MonomialSearch(SharedCharacter character, LocalData over_e)
    : character_(std::move(character)), over_e_(std::move(over_e)), filter_(*character_) {
  keep(group());
  keep(character_->scalars());
  for (StabiliserChain& own :
       RandomSubgroups(group(), character_->scalars(), 0).stabilisers_of_orbits())
    keep(std::move(own));
}

// Each round allows a larger index, and draws subgroups of the large subgroups that are known.
void MonomialSearch::run(Int most_index) {
  const Int most = std::min(limits::cosets_times_points / static_cast<Int>(group().degree() + 1),
                            limits::monomial_degree);
  while (rank() != 1 && bound_ < std::min(most, most_index) && bound_ < 4 * group().order()) {
    bound_ = std::min(std::max(4 * bound_, 2 * character_->degree() + 16), most);
    round(bound_);
  }
}

std::shared_ptr<const Projection> MonomialSearch::projection() const {
  const Found& best = best_.value();
  return std::make_shared<Projection>(character_, *best.subgroup, best.lambda, best.induced);
}

std::vector<const StabiliserChain*> MonomialSearch::large_subgroups() {
  const Int most = std::max(bound_, static_cast<Int>(group().degree()));
  std::vector<const StabiliserChain*> subgroups;
  for (auto next = known_.upper_bound(1);
       next != known_.end() && next->first <= most && subgroups.size() < most_offered;
       next = known_.upper_bound(next->first)) {
    if (is_complete(next->second) && next->second.subgroup.order() > 1)
      subgroups.push_back(&next->second.subgroup);
  }
  return subgroups;
}

bool MonomialSearch::is_complete(Known& known) const {
  known.subgroup.extend({});
  return known.subgroup.order() * known.index == group().order();
}

void MonomialSearch::keep(StabiliserChain subgroup) {
  Points lengths(subgroup.degree());
  for (const std::uint32_t name : orbit_names(subgroup.generators(), subgroup.degree()))
    ++lengths[name];
  std::erase(lengths, 0);
  std::ranges::sort(lengths);
  const BigInt index = group().order() / subgroup.order();
  if (++kinds_[{index, std::move(lengths)}] > kept_of_a_kind) return;
  known_.emplace(index, Known{std::move(subgroup), index});
}

// Subgroups enter behind their parent, so one pass by rising index sees them all.
void MonomialSearch::round(Int bound) {
  Index parents = 0;
  Index induced = 0;
  for (auto& [index, known] : known_) {
    if (index > bound || is_settled(index) || induced == most_induced) return;
    report_progress("cosets of the subgroups that were searched", index.to_int(), bound);
    if (!std::exchange(known.is_examined, true) && is_complete(known) && examine(known)) ++induced;
    if (2 * index > bound || is_settled(2 * index) || ++parents > most_parents ||
        known.subgroup.order() == character_->scalars().order())
      continue;
    RandomSubgroups subgroups(known.subgroup, character_->scalars(), ++seed_);
    for (Int i = 0; i < (index == 1 ? draws_from_group(bound) : draws_from_subgroup); ++i) {
      if (auto subgroup = subgroups.draw(bound / index.to_int())) keep(std::move(*subgroup));
    }
  }
}

// A small subgroup of the whole group is rarely drawn. More draws pay if the module will be
// costly, and most of all if no small one exists.
Int MonomialSearch::draws_from_group(Int bound) const {
  const Int dimension = character_->degree();
  const auto points = static_cast<Int>(group().degree()) + 100;
  return std::clamp(
      dimension * dimension * std::max(dimension, bound / (best_ ? 16 : 4)) / (64 * points),
      least_draws_from_group, std::max(most_draws_from_group, best_ ? 0 : bound / 8));
}

// Whether no subgroup of this index can be better than the best.
bool MonomialSearch::is_settled(const BigInt& index) const {
  return best_ && best_->rank == 1 && index * over_e_.centre.degree() >= best_->size;
}

// Tells whether that took an enumeration of the cosets.
bool MonomialSearch::examine(const Known& known) {
  const StabiliserChain& subgroup = known.subgroup;
  const LinearCharacters linear(subgroup, character_->exponent());
  for (Index i = 1; i < linear.count(most_kernels); ++i) {
    const ChainCharacter lambda = linear[i];
    for (const Int p : prime_divisors(lambda.order)) {
      ChainCharacter power{p, lambda.exponents};
      for (Int& exponent : power.exponents) exponent %= p;
      if (p > 64) continue;
      StabiliserChain kernel = kernel_of(subgroup, power, character_->scalars());
      if (kernel.order() < subgroup.order()) keep(std::move(kernel));
    }
  }
  const Int index = known.index.to_int();
  if (character_->is_projective() || index < character_->degree() ||
      !extends_central_character(*character_, subgroup, linear) ||
      filter_.rules_out(subgroup, linear))
    return false;
  const CosetAction cosets(group(), subgroup);
  const Integers multiplicities = multiplicities_in_induced(*character_, cosets, linear);
  for (Index i = 0; i < multiplicities.size(); ++i) {
    if (multiplicities[i] == 0) continue;
    ChainCharacter lambda = linear[i];
    const Int rank = multiplicities[i] *
                     over_e_.centre.galois_group_of_adjoining(lambda.order).order() /
                     over_e_.index();
    const Int size =
        index * over_e_.centre.compositum(AbelianField::cyclotomic(lambda.order)).degree();
    if (best_ && std::pair(rank, size) >= std::pair(best_->rank, best_->size)) continue;
    MonomialRepresentation induced = cosets.induced(lambda);
    best_ = Found{&subgroup, std::move(lambda), rank, size, std::move(induced)};
  }
  return true;
}

}  // namespace schur
