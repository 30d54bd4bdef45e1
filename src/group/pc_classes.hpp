// Conjugacy classes, centralisers and Sylow subgroups of a pc group that has no table. The classes
// are lifted through the factors of an elementary abelian series (Mecky and Neubueser, Some remarks
// on the computation of conjugacy classes of soluble groups, 1989). The cost is the number of
// classes times the orders of those factors.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "group/class_table.hpp"
#include "group/pc_orbit.hpp"
#include "group/pc_subgroup.hpp"

namespace schur {

class PcClasses {
 public:
  // Those of the subgroup that the series describes, whose root must be trivial. All words here are
  // in the generators of the series. The class of the identity is the first. Throws InputError if
  // there are more than `most_classes`.
  PcClasses(const PcSeries& series, Index most_classes);
  PcClasses(const PcClasses&) = delete;
  PcClasses& operator=(const PcClasses&) = delete;
  ~PcClasses() = default;

  const Collector& group() const { return group_; }
  Index count() const { return levels_.back().size(); }
  const Word& representative(Index c) const { return levels_.back()[c].representative; }
  const Words& centraliser(Index c) const { return levels_.back()[c].centraliser; }
  BigInt centraliser_order(Index c) const;

  Index class_of(const Word& x) const { return locate(x).first; }
  ClassTable table() const;

  // <x>Q, for x the representative of the class c and Q a Sylow q-subgroup of the normaliser of
  // <x>. The table must be that of table().
  PcSubgroup hyperelementary(const ClassTable& table, Index c, Int q) const;

 private:
  // A class modulo a term of the series. The elements above its representative, modulo the next
  // term, are its points. The orbits of the centraliser on them are classes of the next level.
  struct Node {
    Word representative;
    Words centraliser;
    std::optional<PcOrbit> orbit;  // That of the representative, in the coset of its parent.
    Elements children;             // For each point of its own coset, a node of the next level.
    Elements positions;
  };

  Index point_of(const Word& x, Index layer) const;
  Word with_point(Word x, Index layer, Index point) const;
  void lift(Node& node, Index layer, Index points);

  // The class, and an element that conjugates x to its representative.
  std::pair<Index, Word> locate(Word x) const;
  Int element_order(const Word& x) const;
  void complement(Words& generators, const Words& layer, Index end, Int q) const;
  PcSubgroup sylow_subgroup(const PcSubgroup& subgroup, Int q) const;

  Collector group_;
  std::vector<Index> layers_;
  std::vector<std::deque<Node>> levels_;
};

}  // namespace schur
