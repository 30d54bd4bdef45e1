// A SubgroupSource for a permutation group that is too large for a table, or for a cover of one
// (group/cover.hpp). The host, which is GAP, finds the Sylow subgroups.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "character/subgroup_source.hpp"
#include "group/cover.hpp"
#include "group/lifted_classes.hpp"
#include "group/permutation_classes.hpp"

namespace schur {

// A subgroup by its generators. They must obey the pc relations, if there are any, which have prime
// relative orders.
struct PermutationSubgroup {
  std::vector<Permutation> generators;
  std::optional<PcRelations> relations;
};

// Finds <x>Q, for a Sylow q-subgroup Q of a group that normalises <x>. It must come with relations
// if they are asked for, and if it is too large for a table.
using HyperelementaryFinder = std::function<PermutationSubgroup(
    const Permutation& x, const GeneratedSubgroup& normalising, Int q, bool needs_relations)>;

class PermutationSource : public SubgroupSource {
 public:
  // The last two arguments are those of PermutationClasses.
  PermutationSource(Cover cover, HyperelementaryFinder find, const std::vector<Permutation>& known,
                    Index most_classes);

  const Cover& cover() const { return cover_; }
  const PermutationClasses& permutation_classes() const { return classes_; }
  const LiftedClasses& lifts() const { return lifts_; }
  Int exponent() const { return lifts_.exponent(); }
  Index class_of(const Permutation& x) { return classes_.class_of(x); }

  // From now on it stands for the cover modulo root^order. At first the order is 1.
  void set_root_order(Int order);

  const ClassTable& classes() const override { return table_; }
  Int root_order() const override { return root_order_; }
  std::optional<CentralCharacter> central_character(const PrimeField& field) const override {
    return CentralCharacter(table_, field, lifts_, root_order_);
  }
  std::vector<Integers> rational_characters() const override;

 private:
  // The preimage of a subgroup in the cover, and the classes of that subgroup.
  struct Preimage {
    struct Class {
      Word lift;
      BigInt centraliser_order;
      LiftedClasses::Position position;
    };

    PcRelations relations;
    std::vector<Class> classes;
  };

  std::vector<Monomial> split(const Candidate& candidate, const PrimeField& field) override;
  PermutationSubgroup subgroup_of(const Candidate& candidate, bool needs_relations) const;
  Preimage preimage_of(const Candidate& candidate) const;
  std::vector<Monomial> split_preimage(const Preimage& preimage, const PrimeField& field,
                                       Coverage coverage) const;

  Cover cover_;
  HyperelementaryFinder find_;
  PermutationClasses classes_;
  ClassTable table_;
  LiftedClasses lifts_;
  Int root_order_ = 1;
  std::map<std::pair<Index, Int>, Preimage> preimages_;  // By the class of x, and q.
};

}  // namespace schur
