// Unger's method: the irreducible characters of a group, by induction and lattice reduction.
#pragma once

#include <vector>

#include "arith/prime_field.hpp"
#include "character/galois_action.hpp"
#include "character/gram_reduction.hpp"
#include "character/subgroup_source.hpp"

namespace schur {

// Throws InputError if the group has too many classes or elements.
PrimeField induction_field(const ClassTable& classes);

// Of a group with a trivial root, by rising degree, the trivial one first. Each has been proved to
// have norm 1, and the squares of the degrees to add up to the order. AbelianSubgroup reduction is
// not sure to get there, and then throws ReductionStalled.
std::vector<GaloisOrbit> irreducible_characters(SubgroupSource& source, const PrimeField& field);

}  // namespace schur
