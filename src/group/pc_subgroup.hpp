// Subgroups of a pc group that contain its root, which is its last generator. Each is held by
// induced generators: words that have the exponent 1 at their depth, no two at the same depth, such
// that each member is a product of their powers and of a power of the root.
#pragma once

#include <functional>
#include <vector>

#include "arith/integer.hpp"
#include "group/collector.hpp"

namespace schur {

// The first position at which a word is not zero, or its length.
Index depth_of(const Word& x);

// The order modulo the root of the subgroup with these induced generators, or the largest Int if it
// is larger than that.
Int spanned_order(const Collector& group, const Words& generators);

class PcSubgroup {
 public:
  // The generators must be induced already. For others, use close().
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
  // Returns false, and must not be used again, once `allows` rejects a new generator.
  bool close(Words elements, const Words& acting = {},
             const std::function<bool(const Word&)>& allows = nullptr);

  // The term below this subgroup in a normal series of the group that the acting elements generate.
  // The factor is elementary abelian, and central if it can be.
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

  // With elementary abelian factors. In an extension of a cyclic group by a q-group, each generator
  // then generates a normal subgroup with the later ones.
  static PcSeries elementary(const PcSubgroup& subgroup);

  const Words& generators() const { return generators_; }

  // The position of the first generator of each factor, and last that of the root.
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
