// The simple components of a rational group algebra, for each way in which a group can be given.
//
// A group may come with a root, which generates a cyclic normal subgroup. Then only those
// components are returned on which that subgroup acts faithfully. For a trivial root, that is all
// of them.
#pragma once

#include <vector>

#include "brauer/component.hpp"
#include "character/cover_characters.hpp"
#include "character/galois_action.hpp"
#include "character/permutation_source.hpp"
#include "character/subgroup_source.hpp"
#include "group/extension.hpp"
#include "group/group.hpp"
#include "group/pc_relations.hpp"

namespace schur {

// By Clifford descent (descent/step.hpp). The methods below take over where that stops.
std::vector<Component> rational_components(const Group& group, Element root = 0);
std::vector<Component> rational_components(const PcRelations& group);

// By the characters of dixon.hpp, and the Brauer classes of witness.hpp.
std::vector<Component> rational_components(Extension group);

// Those of some characters over the source's central character, in the order of their orbits.
std::vector<Component> components_of_orbits(SubgroupSource& source, const PrimeField& field,
                                            std::vector<GaloisOrbit> orbits);
std::vector<Component> components_of_orbits(WholeCover& cover, const PrimeField& field,
                                            std::vector<GaloisOrbit> orbits);

// The same with the characters of induction.hpp. The root is given by its class.
std::vector<Component> rational_components(SubgroupSource& group, Index root = 0);

// The same for a cover, one central character at a time, and one from each Galois orbit.
enum class CentralCharacters { all, faithful };
std::vector<Component> cover_components(PermutationSource& cover, CentralCharacters which);

}  // namespace schur
