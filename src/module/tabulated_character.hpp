// An irreducible character of a tabulated group, and its restrictions to the states of descent.
#pragma once

#include <memory>
#include <vector>

#include "arith/prime_field.hpp"
#include "descent/normal_section.hpp"
#include "group/classes.hpp"
#include "module/number_field.hpp"
#include "module/splitting_fields.hpp"

namespace schur {

// The cosets root^j K of a state, as those on which a linear character lambda of A is zeta_n^j.
class SectionElements {
 public:
  SectionElements(const Group& group, const CliffordState& state);

  Int order() const { return std::ssize(powers_); }
  Int size() const { return order() * std::ssize(*kernel_); }

  // Calls visit(a, j) for each a in A.
  template <class Visit>
  void for_each(Visit visit) const {
    for (Int j = 0; j < order(); ++j) {
      for (const Element x : *kernel_) visit(group_->product(powers_[j], x), j);
    }
  }

 private:
  const Group* group_;
  const Elements* kernel_;
  Elements powers_;
};

class TabulatedCharacter {
 public:
  // The values are listed by class, and generate the centre. The classes must outlive the
  // character. Throws InputError if a test modulo a prime shows that it is not irreducible.
  TabulatedCharacter(const Classes& classes, LocalData algebra, Numbers values);

  const Classes& classes() const { return *classes_; }
  const Group& group() const { return classes_->group(); }
  const LocalData& algebra() const { return algebra_; }
  const AbelianField& field() const { return algebra_.centre; }
  const Numbers& values() const { return values_; }
  Int degree() const { return degree_; }

  // It has the roots of unity whose orders divide the exponent of the group.
  const PrimeField& prime_field() const { return prime_field_; }

  // Of the sum of the faithful characters of A/K.
  Int total_multiplicity(const SectionElements& section) const;

  // Of lambda^t, for each of some t.
  Integers multiplicities(const SectionElements& section, const Integers& twists) const;

  // At an element of H, of the constituent on which A/K is faithful.
  Number value_over(const SectionElements& section, const Integers& ramanujan, Element x) const;

 private:
  Int residue_at(Element x) const { return residues_[classes_->class_of(x)]; }
  Integers coset_sums(const SectionElements& section) const;
  void check_irreducible() const;

  const Classes* classes_;
  LocalData algebra_;
  Numbers values_;
  PrimeField prime_field_;
  Integers residues_;
  Int degree_;
};

}  // namespace schur
