#include "representation/rank_one.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "descent/descent.hpp"
#include "group/class_table.hpp"
#include "representation/ideals.hpp"
#include "representation/leaf_module.hpp"

namespace schur {
namespace {

// A large subgroup fixes a line with a small orbit, which spans a lattice with a good basis. But
// each inner product is a sum over the subgroup, so those past this order come last.
constexpr Int largest_preferred = 2000;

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

class RankSearch {
 public:
  RankSearch(const TabulatedCharacter& character, const LocalData& algebra,
             const NormOracle& oracle)
      : character_(&character),
        field_(std::make_shared<NumberField>(algebra.centre)),
        index_(algebra.index()),
        oracle_(&oracle) {
    require(copies(1) * field_->degree() <= limits::dense_dimension,
            "the matrices need dense linear algebra in dimension ", copies(1) * field_->degree(),
            " over Q, which is past the limit of ", limits::dense_dimension);
  }

  // A projector of rank 1, if the leaves of the subgroup have one with easy norm equations.
  const Projector* search(const Subgroup& subgroup) {
    descend_within(character_->group(), subgroup,
                   [&](CliffordState&& state, std::optional<Presentation>&& leaf) {
                     if (leaf && common_rank() != 1) add_sources(state, *leaf);
                   });
    return common_rank() == 1 ? &projectors_.at(1) : nullptr;
  }

  SharedModule run(Effort effort) {
    for (const Subgroup& subgroup : subgroups_to_search(character_->classes())) {
      if (search(subgroup) != nullptr) return euclid();
    }
    std::ranges::stable_sort(sources_, {}, &Source::rank);
    for (const Effort now : {Effort::circular_numbers, effort}) {
      for (const Source& source : sources_) {
        if (common_rank() == 0 || source.rank % common_rank() != 0) try_source(source, now);
        if (common_rank() == 1) return euclid();
      }
    }
    return nullptr;
  }

 private:
  struct Source {
    CliffordState leaf;
    Int twist;
    LocalData algebra;
    Int rank;
  };

  Index copies(Int rank) const { return rank * index_ * character_->degree(); }

  Int common_rank() const {
    Int common = 0;
    for (const auto& [rank, projector] : projectors_) common = std::gcd(common, rank);
    return common;
  }

  void add_sources(const CliffordState& state, const Presentation& leaf) {
    const AbelianField& field = field_->abelian();
    const CyclicSection section(character_->group(), state.kernel, state.root);
    if (character_->total_multiplicity(section) == 0) return;
    const Integers twists = UnitSubgroup::all(leaf.n).transversal(
        leaf.galois_group().with(field.galois_group_of_adjoining(leaf.n).generators()));
    const Integers multiplicities = character_->multiplicities(section, twists);
    const LocalData algebra = local_data(leaf).over(field);
    const Int degree = algebra.centre.degree() / field.degree() * algebra.index();
    for (Index i = 0; i < twists.size() && common_rank() != 1; ++i) {
      const Int rank = multiplicities[i] * degree / index_;
      if (rank == 0 || rank > character_->degree() * degree ||
          copies(rank) * field_->degree() > 2 * limits::dense_dimension)
        continue;
      sources_.push_back({state, twists[i], algebra, rank});
      if (rank == 1) try_source(sources_.back(), Effort::circular_numbers);
    }
  }

  void try_source(const Source& source, Effort effort) {
    const Group& group = character_->group();
    if (const auto module =
            leaf_module(group, source.leaf, source.twist, source.algebra, *oracle_, effort))
      projectors_.try_emplace(source.rank, group, *module, *field_);
  }

  SharedModule euclid() const {
    Int rank = projectors_.begin()->first;
    SharedModule module =
        ideal_module(*character_, field_, projectors_.begin()->second, copies(rank));
    while (rank > 1) {
      const auto next = std::ranges::find_if(
          projectors_, [&](const auto& entry) { return entry.first % rank != 0; });
      module = remainder(character_->group(), module, next->second, copies(next->first));
      rank -= next->first % rank;
    }
    return module;
  }

  const TabulatedCharacter* character_;
  SharedField field_;
  Int index_;
  const NormOracle* oracle_;
  std::vector<Source> sources_;
  std::map<Int, Projector> projectors_;  // By their ranks.
};

}  // namespace

SharedModule module_of_rank_one(const TabulatedCharacter& character, const LocalData& algebra,
                                const NormOracle& oracle, Effort effort) {
  return RankSearch(character, algebra, oracle).run(effort);
}

std::optional<Projector> projector_of_rank_one(const TabulatedCharacter& restricted,
                                               const LocalData& algebra) {
  const NormOracle oracle;
  RankSearch search(restricted, algebra, oracle);
  if (const Projector* found = search.search(Subgroup::whole(restricted.group()))) return *found;
  return std::nullopt;
}

}  // namespace schur
