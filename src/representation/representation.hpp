// The matrices of an irreducible module, as blocks and the patterns in which they stand.
#pragma once

#include <vector>

#include "representation/irreducible.hpp"

namespace schur {

struct Representation {
  SharedField field;
  Matrices blocks;  // Square over the field: each entry is a run of coordinates.

  // For each generator and each row of blocks: the column, and which block stands there.
  struct Block {
    Index column;
    Index position;
  };
  std::vector<std::vector<Block>> patterns;
};

// The generators must generate the group. The module is proved as it is built: a leaf's by its norm
// equations, which are its relations, and a residue's as a submodule. Against slips in what
// follows, the result is also tried along random words modulo a prime.
Representation representation(const IrreducibleModule& module, const Elements& generators);

}  // namespace schur
