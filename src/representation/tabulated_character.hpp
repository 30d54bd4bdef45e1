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

// Any character, by its values in a prime field that has the roots of unity of the exponent's
// order.
class ModularCharacter {
 public:
  // The values are listed by class. The classes must outlive the character.
  ModularCharacter(const Classes& classes, const PrimeField& field, Integers residues);

  const Classes& classes() const { return *classes_; }
  const Group& group() const { return classes_->group(); }
  const PrimeField& prime_field() const { return prime_field_; }
  Int degree() const { return residues_.front(); }
  Int residue_at(Element x) const { return residues_[classes_->class_of(x)]; }

  // The sum of the multiplicities, in the restriction to A, of the faithful characters of the
  // cyclic section A/K.
  Int total_multiplicity(const CyclicSection& section) const;

  // The multiplicity of lambda^t for each t in `twists`, where lambda is the linear character of A
  // that the section stands for.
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

  // Throws InputError if a test modulo a prime shows that the character is not irreducible.
  void check_irreducible() const;

  const LocalData& algebra() const { return algebra_; }
  const AbelianField& field() const { return algebra_.centre; }
  const Numbers& values() const { return values_; }

  // The value, at an x that normalises A and K, of the part of the character on which K acts
  // trivially and A/K faithfully. `ramanujan` holds the Ramanujan sums for the order of A/K.
  Number value_over(const CyclicSection& section, const Integers& ramanujan, Element x) const;

 private:
  LocalData algebra_;
  Numbers values_;
};

}  // namespace schur
