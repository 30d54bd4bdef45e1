// The matrices of an irreducible module, as blocks and their places.
#pragma once

#include <vector>

#include "representation/irreducible.hpp"

namespace schur {

struct Representation {
  SharedField field;
  Matrices blocks;  // Square over the field: each entry is a run of coordinates.

  // For each generator and each row of blocks: the column, and the block that stands there.
  struct Place {
    Index column;
    Index block;
  };
  std::vector<std::vector<Place>> places;
};

// The generators must generate the group. Their relations and traces are checked modulo a prime.
Representation representation(const IrreducibleModule& module, const Elements& generators);

}  // namespace schur
