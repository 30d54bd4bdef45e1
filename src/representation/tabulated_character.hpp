// An irreducible character of a tabulated group or of a larger one, and its restrictions to the
// states of descent.
#pragma once

#include <vector>

#include "arith/prime_field.hpp"
#include "brauer/splitting_fields.hpp"
#include "descent/cyclic_section.hpp"
#include "field/number_field.hpp"
#include "group/classes.hpp"

namespace schur {

class TabulatedCharacter {
 public:
  // The values are listed by class, and lie in the centre. The classes must outlive the character.
  TabulatedCharacter(const Classes& classes, LocalData algebra, Numbers values);

  // Throws InputError if a test modulo a prime shows that it is not.
  void check_irreducible() const;

  const Classes& classes() const { return *classes_; }
  const Group& group() const { return classes_->group(); }
  const LocalData& algebra() const { return algebra_; }
  const AbelianField& field() const { return algebra_.centre; }
  const Numbers& values() const { return values_; }
  Int degree() const { return degree_; }

  // It has the roots of unity whose orders divide the exponent of the group.
  const PrimeField& prime_field() const { return prime_field_; }

  // Of the sum of the faithful characters of A/K.
  Int total_multiplicity(const CyclicSection& section) const;

  // Of lambda^t, for each of some t.
  Integers multiplicities(const CyclicSection& section, const Integers& twists) const;

  // At an element of H, of the constituent on which A/K is faithful.
  Number value_over(const CyclicSection& section, const Integers& ramanujan, Element x) const;

 private:
  Int residue_at(Element x) const { return residues_[classes_->class_of(x)]; }
  Integers coset_sums(const CyclicSection& section) const;

  const Classes* classes_;
  LocalData algebra_;
  Numbers values_;
  PrimeField prime_field_;
  Integers residues_;
  Int degree_;
};

}  // namespace schur
