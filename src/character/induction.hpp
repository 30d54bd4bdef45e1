// The irreducible characters of a group, by induction from subgroups and lattice reduction (Unger,
// Computing the character table of a finite group, 2006).
#pragma once

#include <vector>

#include "arith/prime_field.hpp"
#include "character/galois_action.hpp"
#include "character/gram_reduction.hpp"
#include "character/subgroup_source.hpp"

namespace schur {

// The field in which the values are taken. Throws InputError if the group has too many classes or
// elements.
PrimeField induction_field(const ClassTable& classes);

// For a source with a trivial root. They come by rising degree, the trivial one first. Each has
// been proved to have norm 1, and the squares of the degrees to add up to the order. Lattice
// reduction is not sure to get there, and then throws ReductionStalled.
std::vector<GaloisOrbit> irreducible_characters(SubgroupSource& source, const PrimeField& field);

}  // namespace schur
