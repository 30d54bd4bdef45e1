// A basis in which a subgroup H acts by given blocks, for a module V as in coefficient_basis.hpp.
// It consists of the images of some H-maps from the blocks to V. All that is left to choose is a
// short basis of the lattice of those maps, whose rank is far below the dimension of V.
#pragma once

#include <vector>

#include "module/module.hpp"

namespace schur {

// A module of H over a subfield of the scalars of V, which stays irreducible over them.
struct SubgroupBlock {
  Module module;
  Matrices endomorphisms;  // A basis of integral ones, or nothing if all are scalars.
  Index copies;            // In V.
};

// From A(1) and A(h) for the generators of H, the values of the forms at such a basis. Those at the
// first block may be known. Nothing here is proved, but that the members are independent.
Matrix block_basis(const Scalars& scalars, const Matrix& at_one, const Matrices& at_generators,
                   const std::vector<SubgroupBlock>& blocks,
                   const std::optional<Matrix>& at_first_block);

}  // namespace schur
