#include "representation/projector_search.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "descent/descent.hpp"
#include "group/class_table.hpp"
#include "group/permutation_group.hpp"
#include "group/random_subgroups.hpp"
#include "representation/euclid.hpp"
#include "representation/leaf_module.hpp"
#include "representation/tabulated_character.hpp"

namespace schur {
namespace {

// A large subgroup fixes a line with a small orbit, which spans a lattice with a good basis. But
// the projector is a sum over the subgroup, so those past this order come last.
constexpr Int largest_preferred = 2000;

// A larger group is not tabulated until so many of its subgroups have been tried.
constexpr Int largest_tabulated_first = 1 << 13;
constexpr Int subgroups_tried = 60;

Closure normaliser_of(const Group& group, const Closure& subgroup) {
  Closure normaliser = subgroup;
  for (Element x = 0; x < group.order(); ++x) {
    if (!normaliser.contains(x) && subgroup.is_normalised_by(x)) normaliser.add(x);
  }
  return normaliser;
}

// For x from each rational class: <x>, its normaliser N, and <x>Q for the Sylow subgroups Q of N.
// These suffice. The normalisers of the Sylow subgroups of G often have lower ranks.
std::vector<Subgroup> subgroups_to_search(const Classes& classes) {
  const Group& group = classes.group();
  std::vector<Subgroup> subgroups;
  const ClassTable table(classes);
  for (Index c = 0; c < classes.count(); ++c) {
    if (table.leader(c) != c) continue;
    const Element x = classes.representative(c);
    const Subgroup normaliser = classes.normaliser(x).subgroup();
    subgroups.push_back(Closure(group, {x}).subgroup());
    if (normaliser.order() < group.order()) subgroups.push_back(normaliser);
    for (const Int q : prime_divisors(std::ssize(normaliser.elements))) {
      if (classes.element_order(c) % q == 0) continue;
      Closure sylow = sylow_subgroup(group, normaliser, q);
      if (x == 0) {
        const Closure around = normaliser_of(group, sylow);
        if (around.subgroup().order() < group.order()) subgroups.push_back(around.subgroup());
      }
      sylow.add(x);
      subgroups.push_back(sylow.subgroup());
    }
  }
  std::ranges::stable_sort(subgroups, {}, [](const Subgroup& subgroup) {
    const Int order = std::ssize(subgroup.elements);
    return order <= largest_preferred ? -order : order;
  });
  return subgroups;
}

// Random subgroups of random subgroups, until one is small.
std::optional<StabiliserChain> small_subgroup(const IrreducibleCharacter& character, Index seed) {
  StabiliserChain subgroup = character.group();
  const StabiliserChain trivial(subgroup.degree(), subgroup.base());
  for (Int depth = 0; subgroup.order() > largest_tabulated_first; ++depth) {
    RandomSubgroups subgroups(subgroup, trivial, seed + 1000 * depth);
    std::optional<StabiliserChain> next;
    for (Int draw = 0; draw < 50 && !next; ++draw) next = subgroups.draw(Int{1} << 16);
    if (!next) return std::nullopt;
    subgroup = std::move(*next);
  }
  return subgroup;
}

// A subgroup U with its table, and the restriction of the character.
class Restriction {
 public:
  Restriction(const IrreducibleCharacter& character, const ValueAt& value_at,
              const StabiliserChain& subgroup)
      : chain_(&character.group()),
        generators_(subgroup.generators()),
        group_(std::make_shared<Group>(PermutationGroup(generators_, subgroup.base()).group())),
        classes_(*group_),
        character_(classes_, character.prime_field(), values(value_at)) {}

  const std::shared_ptr<const Group>& group() const { return group_; }
  const ModularCharacter& character() const { return character_; }

  // In the chain of the whole group.
  StabiliserChain::Letters word(Element x) const {
    Points images = chain_->base();
    for (const Index letter : group_->word(x)) multiply(images, generators_[letter]);
    return chain_->word(images).value();
  }

 private:
  Integers values(const ValueAt& value_at) const {
    Integers residues;
    for (Index c = 0; c < classes_.count(); ++c)
      residues.push_back(value_at(word(classes_.representative(c))));
    return residues;
  }

  const StabiliserChain* chain_;
  std::vector<Permutation> generators_;
  std::shared_ptr<const Group> group_;
  Classes classes_;
  ModularCharacter character_;
};

class ProjectorSearch {
 public:
  ProjectorSearch(const IrreducibleCharacter& character, const ValueAt& value_at,
                  const LocalData& over_e, const Means& means)
      : character_(&character),
        value_at_(&value_at),
        field_(over_e.centre),
        index_(over_e.index()),
        means_(&means) {}

  // Tells whether a projector of rank 1, with easy norm equations, is known now.
  bool search(const StabiliserChain& subgroup) {
    const auto within = std::make_shared<const Restriction>(*character_, *value_at_, subgroup);
    for (const Subgroup& smaller : subgroups_to_search(within->character().classes())) {
      descend_within(*within->group(), smaller,
                     [&](CliffordState&& state, std::optional<Presentation>&& leaf) {
                       if (leaf && !projectors_.contains(1)) add_sources(within, state, *leaf);
                     });
      if (projectors_.contains(1)) return true;
    }
    return false;
  }

  // The lowest ranks come first, and the easy norm equations before the others.
  bool reach_rank_one(Int rank, Effort effort) {
    std::ranges::stable_sort(sources_, {}, &Source::rank);
    for (const Effort now : {Effort::circular_numbers, effort}) {
      for (const Source& source : sources_) {
        if (leads_to_rank_one(rank, projectors_)) return true;
        if (lowers_common_divisor(source.rank, rank)) try_source(source, now);
      }
    }
    return leads_to_rank_one(rank, projectors_);
  }

  std::map<Int, Projector> projectors() && { return std::move(projectors_); }

 private:
  struct Source {
    std::shared_ptr<const Restriction> within;
    CliffordState leaf;
    Int twist;
    LocalData algebra;
    Int rank;
  };

  // That of the projectors with the module comes first, and then that of the projectors alone.
  bool lowers_common_divisor(Int own, Int rank) const {
    Int common = 0;
    for (const auto& [known, projector] : projectors_) common = std::gcd(common, known);
    return own % (std::gcd(common, rank) > 1 ? std::gcd(common, rank) : common) != 0;
  }

  void add_sources(const std::shared_ptr<const Restriction>& within, const CliffordState& state,
                   const Presentation& leaf) {
    const AbelianField& field = field_.abelian();
    const ModularCharacter& character = within->character();
    const CyclicSection section(character.group(), state.kernel, state.root);
    if (character.total_multiplicity(section) == 0) return;
    const Integers twists = UnitSubgroup::all(leaf.n).transversal(
        leaf.galois_group().with(field.galois_group_of_adjoining(leaf.n).generators()));
    const Integers multiplicities = character.multiplicities(section, twists);
    const LocalData algebra = local_data(leaf).over(field);
    const Int degree = algebra.centre.degree() / field.degree() * algebra.index();
    const Int size = index_ * character.degree() * field.degree();
    for (Index i = 0; i < twists.size() && !projectors_.contains(1); ++i) {
      const Int rank = multiplicities[i] * degree / index_;
      if (rank == 0 || (rank > 1 && rank * size > static_cast<Int>(limits::dimension))) continue;
      sources_.push_back({within, state, twists[i], algebra, rank});
      if (rank == 1) try_source(sources_.back(), Effort::circular_numbers);
    }
  }

  bool try_source(const Source& source, Effort effort) {
    const auto module = leaf_module(*source.within->group(), source.leaf, source.twist,
                                    source.algebra, *means_, effort);
    if (!module) return false;
    std::vector<StabiliserChain::Letters> words;
    for (const Element x : module->subgroup.generators) words.push_back(source.within->word(x));
    projectors_.try_emplace(source.rank, source.within->group(), *module, std::move(words), field_);
    return true;
  }

  const IrreducibleCharacter* character_;
  const ValueAt* value_at_;
  NumberField field_;
  Int index_;
  const Means* means_;
  std::vector<Source> sources_;
  std::map<Int, Projector> projectors_;  // By their ranks.
};

}  // namespace

std::map<Int, Projector> projectors_prime_to(Int rank, const IrreducibleCharacter& character,
                                             const ValueAt& value_at, const LocalData& over_e,
                                             const Means& means, Effort effort) {
  const StabiliserChain& group = character.group();
  ProjectorSearch search(character, value_at, over_e, means);
  if (group.order() > largest_tabulated_first) {
    std::multiset<BigInt> orders;
    for (Int i = 0; i < subgroups_tried; ++i) {
      report_progress("subgroups searched for an idempotent", i, subgroups_tried);
      const std::optional<StabiliserChain> subgroup = small_subgroup(character, i);
      if (!subgroup || subgroup->order() == 1 || orders.count(subgroup->order()) == 2) continue;
      orders.insert(subgroup->order());
      if (search.search(*subgroup)) break;
    }
    if (search.reach_rank_one(rank, Effort::circular_numbers))
      return std::move(search).projectors();
  }
  if (group.order() <= limits::group_order) search.search(group);
  if (!search.reach_rank_one(rank, effort)) return {};
  return std::move(search).projectors();
}

}  // namespace schur
