// Characters of a tabulated group, and the multiplicities in them of the linear characters that
// descent finds.
#pragma once

#include <vector>

#include "arith/prime_field.hpp"
#include "brauer/splitting_fields.hpp"
#include "descent/cyclic_section.hpp"
#include "field/number_field.hpp"
#include "group/classes.hpp"

namespace schur {

// Any character, by its values in a field with the roots of unity of the exponent's order.
class ModularCharacter {
 public:
  // The values are listed by class. The classes must outlive the character.
  ModularCharacter(const Classes& classes, const PrimeField& field, Integers residues);

  const Classes& classes() const { return *classes_; }
  const Group& group() const { return classes_->group(); }
  const PrimeField& prime_field() const { return prime_field_; }
  Int degree() const { return residues_.front(); }
  Int residue_at(Element x) const { return residues_[classes_->class_of(x)]; }

  // Of the sum of the faithful characters of A/K.
  Int total_multiplicity(const CyclicSection& section) const;

  // Of lambda^t, for each of some t, where lambda is the character that the section stands for.
  Integers multiplicities(const CyclicSection& section, const Integers& twists) const;

 private:
  Integers coset_sums(const CyclicSection& section) const;

  const Classes* classes_;
  PrimeField prime_field_;
  Integers residues_;
};

// An irreducible character, with its exact values.
class TabulatedCharacter : public ModularCharacter {
 public:
  // The values lie in the centre of the algebra.
  TabulatedCharacter(const Classes& classes, LocalData algebra, Numbers values);

  // Throws InputError if a test modulo a prime shows that it is not.
  void check_irreducible() const;

  const LocalData& algebra() const { return algebra_; }
  const AbelianField& field() const { return algebra_.centre; }
  const Numbers& values() const { return values_; }

  // At an element that normalises A and K, of the constituent on which A/K is faithful.
  Number value_over(const CyclicSection& section, const Integers& ramanujan, Element x) const;

 private:
  LocalData algebra_;
  Numbers values_;
};

}  // namespace schur
