// Finds the class of an element in a permutation group that is too large for a table.
#pragma once

#include <concepts>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "arith/big_integer.hpp"
#include "group/class_table.hpp"
#include "group/permutations.hpp"
#include "group/random_permutations.hpp"

namespace schur {

// Cycle types come first, then the classes of powers. Between the classes that remain, random
// conjugates of the element meet stored ones of its representative after about the square root of
// the class's size, by the birthday paradox. A meeting proves conjugacy, so chance decides only the
// time.
class PermutationClasses {
 public:
  // Tells in which of some classes a permutation lies. It is asked only where they are too large
  // for random conjugates to meet.
  using ConjugacyTest = std::function<Index(const Permutation&, const std::vector<Index>&)>;

  // The images of the base must determine an element. There must be one representative for each
  // class, the identity first.
  PermutationClasses(std::vector<Permutation> generators, Points base,
                     std::vector<Permutation> representatives, BigIntegers centraliser_orders,
                     ConjugacyTest test);

  Index degree() const { return orbits_.size(); }
  const Points& base() const { return base_; }
  const Permutation& representative(Index c) const { return classes_[c].representative; }

  Index class_of(const Permutation& x);
  ClassTable table();

  // For each orbit of more than one point, the number of its points that each class fixes.
  std::vector<Integers> permutation_characters() const;

 private:
  using CycleType = std::map<std::pair<std::uint32_t, Int>, Int>;  // By orbit and length.

  struct Class {
    Permutation representative;
    BigInt centraliser_order;
    Int order;
    std::map<Int, Index> powers;  // Those found so far, by prime.
    Index samples = 0;
  };

  // A random element, with the points that it takes to the base.
  struct Conjugator {
    Permutation images;
    Points preimages;
  };

  CycleType cycle_type(const Permutation& x) const;
  Index power_class(Index c, Int p);
  Index meet(const Permutation& x, const std::vector<Index>& candidates);

  // Offers the base images of some random conjugates of x. Stops with true once `visit` returns
  // true.
  template <std::predicate<const Points&> Visit>
  bool walk(const Permutation& x, Index steps, Visit visit);
  void sample(Index c, Index wanted);

  Points base_;
  Points orbits_;
  std::vector<Class> classes_;
  std::map<CycleType, std::vector<Index>> by_cycle_type_;
  ConjugacyTest test_;

  std::optional<RandomPermutations> random_;
  std::vector<Conjugator> conjugators_;
  PointLists samples_;
  Elements sample_classes_;
};

}  // namespace schur
