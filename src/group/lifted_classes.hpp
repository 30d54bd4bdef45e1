// The classes of a cover (cover.hpp), from those of its quotient. Each class there has one chosen
// lift, and each element of the cover is conjugate to such a lift times a power of the root.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "group/class_table.hpp"
#include "group/cover.hpp"
#include "group/permutation_classes.hpp"

namespace schur {

class LiftedClasses {
 public:
  // The element is conjugate to lift(c) * root^shift.
  struct Position {
    Index c;
    Int shift;
  };

  // All three must outlive this.
  LiftedClasses(const Cover& cover, PermutationClasses& classes, const ClassTable& table);

  // The least d > 0 for which lift(c) * root^d is conjugate to lift(c). Shifts count modulo it.
  Int period(Index c) const { return periods_[table_->leader(c)]; }

  // The shift of a power of lift(c).
  Int shift(Index c, Int exponent) const;

  // That of lift(c) itself, as a member of the cover.
  Int lift_shift(Index c) const { return lift_shifts_[c]; }

  Position position(const Cover::Member& x) const;

  // The exponent of the cover.
  Int exponent() const { return exponent_; }

 private:
  void find_shifts(Index leader);
  std::optional<Int> shift_by_hash(const Cover::Member& x, Index c) const;

  const Cover* cover_;
  PermutationClasses* classes_;
  const ClassTable* table_;
  Int exponent_;
  Integers lift_shifts_;          // lift(c) is the power unit(c) of that of its leader.
  Integers periods_;              // For each leader.
  std::vector<Integers> shifts_;  // For each leader, of its powers up to its order in the quotient.
  mutable std::map<Index, std::vector<std::uint64_t>> hashes_;  // Of the classes above some.
};

}  // namespace schur
