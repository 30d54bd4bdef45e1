// A SubgroupSource for a permutation group that is too large for a table. The host, which is GAP,
// finds the subgroups.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "character/subgroup_source.hpp"
#include "group/permutation_classes.hpp"

namespace schur {

// A subgroup by its generators. If it is large, they must obey the given pc relations, which have
// prime relative orders.
struct PermutationSubgroup {
  std::vector<Permutation> generators;
  std::optional<PcRelations> relations;
};

class PermutationSource : public SubgroupSource {
 public:
  // Finds the subgroup <x>Q of a candidate. Q must act on <x> as the group of the maps x -> x^j
  // that the given powers j generate.
  using Finder = std::function<PermutationSubgroup(const Candidate&, const Integers& powers)>;

  PermutationSource(PermutationClasses classes, Finder find);

  const ClassTable& classes() const override { return table_; }
  std::vector<Integers> rational_characters() const override {
    return classes_.permutation_characters();
  }

 private:
  std::vector<Monomial> split(const Candidate& candidate, const PrimeField& field) override;

  PermutationClasses classes_;
  ClassTable table_;
  Finder find_;
};

}  // namespace schur
