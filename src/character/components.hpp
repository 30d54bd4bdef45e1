// The simple components of a rational group algebra.
#pragma once

#include <vector>

#include "brauer/component.hpp"
#include "character/subgroup_source.hpp"
#include "descent/permutation_section.hpp"
#include "group/extension.hpp"
#include "group/group.hpp"
#include "group/pc_relations.hpp"

namespace schur {

// Each gives those on which the root acts faithfully: all of them, for a trivial one.

// By descent.
std::vector<Component> rational_components(const Group& group, Element root = 0);
std::vector<Component> rational_components(const PcRelations& group);
std::vector<Component> rational_components(const PermutationSection& group);

// By Dixon's characters and their witnesses.
std::vector<Component> rational_components(Extension group);

// By induced characters and their witnesses. The root is given by its class.
std::vector<Component> rational_components(SubgroupSource& group, Index root = 0);

}  // namespace schur
