// The search for a small monomial representation that contains a given character.
//
// Let E be a field that holds the values of the character chi, and m the index of chi over E. The
// rank of a module over E is the multiplicity of chi in it, divided by m. So a module of rank 1
// holds the wanted irreducible module just once.
#pragma once

#include <optional>

#include "representation/projection.hpp"

namespace schur {

// The rank of the module that a linear character of this order induces over E, if chi occurs in
// what it induces over the complex numbers with this multiplicity. `over_e` has E as its centre,
// and the local indices of chi over E.
Int rank_of_induced(const LocalData& over_e, Int order, Int multiplicity);

// A monomial representation of low rank and small degree, induced from a large subgroup, with its
// projection onto chi. Throws InputError if none is found within the limit on the degree.
Projection small_monomial_representation(const IrreducibleCharacter& character,
                                         const LocalData& over_e);

}  // namespace schur
