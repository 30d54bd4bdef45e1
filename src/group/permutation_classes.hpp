// The conjugacy classes of a permutation group that is too large for a table, found through its
// rational classes. Each new cyclic subgroup <x> costs one normaliser, which gives the classes of
// all generators of <x>. The class equation proves the list complete.
//
// New elements are drawn from the centralisers of known ones. That meets small classes as often as
// large ones (Goldberg and Jerrum, Combin. Probab. Comput. 11, 2002).
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <vector>

#include "group/class_table.hpp"
#include "group/conjugacy_search.hpp"
#include "group/cycle_invariant.hpp"
#include "group/stabiliser_chain.hpp"

namespace schur {

class PermutationClasses {
 public:
  // The normaliser of <x>, for the representative x of the first class in a rational class.
  struct Normaliser {
    GeneratedSubgroup centraliser;
    Integers units;                        // They generate N(<x>)/C(x).
    std::vector<Permutation> conjugators;  // Each takes x to its power by one of the units.
  };

  // x^conjugator is the representative of the class c.
  struct Location {
    Index c;
    Permutation conjugator;
  };

  // The known members of the group are tried before random ones. The class of the identity is the
  // first. Throws InputError if there are more than `most_classes`.
  PermutationClasses(const StabiliserChain& group, const std::vector<Permutation>& known,
                     Index most_classes);

  Index count() const { return classes_.size(); }
  Index degree() const { return orbits_.size(); }
  const Points& base() const { return base_; }

  // The representative of a class is the power ClassTable::unit(c) of that of its leader.
  ClassTable table() const;
  Permutation representative(Index c) const { return power(family(c).x, classes_[c].unit); }
  const Normaliser& normaliser(Index c) const { return family(c).normaliser; }

  // For a member of the group.
  Index class_of(const Permutation& x) { return find(x, false).c; }
  Location locate(const Permutation& x) { return find(x, true); }

  // For each orbit of more than one point, the number of its points that each class fixes.
  std::vector<Integers> permutation_characters() const;

 private:
  // A rational class.
  struct Family {
    Permutation x;
    Int order;
    Normaliser normaliser;
    Elements powers;  // The class of each power of x.
  };

  struct Class {
    Index family;
    Int unit;
    std::optional<std::uint64_t> invariant = std::nullopt;
  };

  const Family& family(Index c) const { return families_[classes_[c].family]; }
  Index power_class(Index c, Int exponent) const;
  std::uint64_t cycle_type(const Permutation& x) const;
  std::vector<Index> possible_classes(const Permutation& x, Index few);
  Location find(const Permutation& x, bool wants_conjugator);
  Index add_family(const Permutation& x, ConjugacySearch& search);
  static void find_normaliser(Family& own, ConjugacySearch& search);
  void find_the_rest();

  Points base_;
  Points orbits_;
  std::optional<CycleInvariant> invariant_;
  BigInt order_;
  BigInt missing_;  // The elements in no class so far.
  Index most_classes_;
  RandomPermutations random_;
  std::deque<Family> families_;
  std::vector<Class> classes_;
  std::map<std::uint64_t, std::vector<Index>> by_cycle_type_;
};

}  // namespace schur
