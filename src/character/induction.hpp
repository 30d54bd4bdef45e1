// The irreducible characters of a group, by induction from subgroups and lattice reduction (Unger,
// Computing the character table of a finite group, 2006).
#pragma once

#include <vector>

#include "arith/prime_field.hpp"
#include "character/galois_action.hpp"
#include "character/gram_reduction.hpp"
#include "character/subgroup_source.hpp"

namespace schur {

// The prime field in which the values are taken. Throws InputError if the group has too many
// classes or elements.
PrimeField induction_field(const ClassTable& classes);

// The same for a cover of that group, with the given exponent.
PrimeField induction_field(const ClassTable& classes, Int exponent);

// The irreducible characters over the source's central character, in rising order of their values,
// and so of their degrees. Each has been proved to have norm 1, and the squares of the degrees to
// add up. Lattice reduction is not sure to get there, and then throws ReductionStalled. For a
// central character that is not trivial, the characters of the quotient help.
std::vector<Integers> characters_by_induction(SubgroupSource& source, const PrimeField& field,
                                              const std::vector<Integers>& of_quotient = {});

// All irreducible characters, by Galois orbits, the trivial one first. The root must be trivial.
std::vector<GaloisOrbit> irreducible_characters(SubgroupSource& source, const PrimeField& field);

}  // namespace schur
