// The hyperelementary subgroups of a permutation group that is too large for a table.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "character/subgroup_source.hpp"
#include "group/permutation_classes.hpp"

namespace schur {

// By generators, which for a large subgroup obey pc relations with prime relative orders.
struct PermutationSubgroup {
  std::vector<Permutation> generators;
  std::optional<PcRelations> relations;
};

class PermutationSource : public SubgroupSource {
 public:
  // The host finds each subgroup. It is told generators of the powers of x to which Q must take x.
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
