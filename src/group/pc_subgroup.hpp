// Subgroups of a pc group that contain its root, by induced generators.
#pragma once

#include <functional>
#include <vector>

#include "arith/integer.hpp"
#include "group/collector.hpp"

namespace schur {

// The first position at which a word is not zero, or its length.
Index depth_of(const Word& x);

// The product of the relative orders at the depths of the words, or the largest Int if that is
// less.
Int spanned_order(const Collector& group, const Words& generators);

class PcSubgroup {
 public:
  // The generators must be induced already: each has the exponent 1 at a depth of its own.
  explicit PcSubgroup(const Collector& group, const Words& generators = {});
  static PcSubgroup whole(const Collector& group);

  const Collector& group() const { return *group_; }

  // By rising depth, without the root.
  Words generators() const;
  Index rank() const { return rank_; }
  bool has_depth(Index depth) const { return !generators_[depth].empty(); }

  // The member of the left coset of x whose exponents at the subgroup's depths are zero.
  Word reduce(Word x) const;
  bool contains(const Word& x) const { return depth_of(reduce(x)) + 1 >= group_->rank(); }

  // Grows to the least subgroup that holds the elements, and is normalised by the acting ones.
  // Stops with false, as no subgroup at all, once `allows` objects to a new generator.
  bool close(Words elements, const Words& acting = {},
             const std::function<bool(const Word&)>& allows = nullptr);

  // The next term of a normal series of the group that the acting elements generate. The factor is
  // elementary abelian, and central if it can be.
  PcSubgroup next_term(const Words& acting) const;

 private:
  PcSubgroup commutators_with(const Words& others, const Words& acting) const;
  void store(Word generator);

  const Collector* group_;
  Words generators_;  // At each depth one, or the empty word.
  Words inverses_;
  Index rank_ = 0;
};

// A subgroup with new generators, which pass through a series of its normal subgroups.
class PcSeries {
 public:
  // The terms fall, from the subgroup itself to the last one above the root.
  explicit PcSeries(std::vector<PcSubgroup> terms);

  // With elementary abelian factors. In a hyperelementary group, each generator then starts a
  // normal subgroup.
  static PcSeries elementary(const PcSubgroup& subgroup);

  const Words& generators() const { return generators_; }

  // Where the generators of each factor begin, and last the place of the root.
  const std::vector<Index>& layers() const { return layers_; }

  // Of a member, in the new generators.
  Word exponents(Word x) const;
  PcRelations relations() const;

 private:
  const Collector* group_;
  std::vector<PcSubgroup> terms_;
  Words generators_;
  std::vector<Index> depths_;
  std::vector<Index> layers_;
};

}  // namespace schur
