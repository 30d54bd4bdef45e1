// Linear characters of subgroups of a tabulated group, and their extensions to larger subgroups.
// The search for Shoda pairs grows them one generator at a time.
#pragma once

#include <optional>
#include <vector>

#include "arith/integer.hpp"
#include "descent/cyclic_section.hpp"
#include "group/group.hpp"
#include "group/subgroup.hpp"

namespace schur {

// Each value is zeta_level^j, where the level is the exponent of the group, and is stored as j.
class LinearCharacter {
 public:
  // The character of the trivial subgroup.
  LinearCharacter(const Group& group, Int level);

  const Subgroup& domain() const { return domain_; }
  bool is_defined_at(Element x) const { return values_[x] != no_element; }
  Int operator()(Element x) const { return values_[x]; }

  // The domain and the kernel.
  CyclicSection section() const;

 private:
  friend class Extensions;

  const Group* group_;
  Int level_;
  Subgroup domain_;
  Elements values_;
};

// The extensions of a linear character to the group that its domain U and one more element
// generate.
class Extensions {
 public:
  // The character must outlive them. There are none if that group has more than `most` cosets of U.
  Extensions(const LinearCharacter& character, Element generator, Index most);

  Int count() const { return count_; }

  // One element from each right coset of U, and the value of the k-th extension at the i-th.
  const Elements& transversal() const { return transversal_; }
  Int value(Int k, Index i) const;

  LinearCharacter operator[](Int k) const;

 private:
  // The value constant + multiple * w, for the unknown value w at the new generator.
  struct Affine {
    Int constant;
    Int multiple;
  };

  bool impose_zero(Affine value);

  const LinearCharacter* character_;
  Element generator_;
  Elements transversal_;
  std::vector<Affine> values_;

  // The solutions so far are w = offset + k step.
  Int offset_ = 0;
  Int step_ = 1;
  Int count_ = 0;
};

}  // namespace schur
