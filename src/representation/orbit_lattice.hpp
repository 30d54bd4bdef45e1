// From one vector of a monomial representation to the module that it generates, in a basis in which
// the matrices have small entries: a short basis of the lattice that its orbit spans.
#pragma once

#include "representation/monomial_submodule.hpp"

namespace schur {

// A vector that generates an irreducible module over a field E inside the scalars.
struct IrreducibleVector {
  MonomialSpace space;
  LocalData over_e;
  IntegerMatrix vector;

  // A stand-in for `vector` with few nonzero entries. It has the same scalar products with that
  // module, up to one positive factor.
  IntegerMatrix sparse;
};

struct ProvedSubmodule {
  MonomialSubmodule module;
  Matrices generators;  // For the generators() of the group.
};

// The module that the vector generates, over a subfield F of E. Over Q its matrices are integral.
ProvedSubmodule generated_module(const IrreducibleCharacter& character,
                                 const IrreducibleVector& start, const SharedField& field);

}  // namespace schur
