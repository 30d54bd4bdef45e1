// The search for a small monomial representation that contains a given character.
//
// Let E be a field that holds the values of the character chi, and m the index of chi over E. The
// rank of a module over E is the multiplicity of chi in it, divided by m. So a module of rank 1
// holds the wanted irreducible module just once.
#pragma once

#include <optional>
#include <vector>

#include "representation/projection.hpp"

namespace schur {

// The rank of the module that a linear character of this order induces over E, if chi occurs in
// what it induces over the complex numbers with this multiplicity. `over_e` has E as its centre,
// and the local indices of chi over E.
Int rank_of_induced(const LocalData& over_e, Int order, Int multiplicity);

struct MonomialSearchResult {
  // Of a monomial representation of low rank and small degree, if one is within the limits.
  std::optional<Projection> projection;

  // If not, the largest proper subgroups that the search met, by rising index.
  std::vector<StabiliserChain> large_subgroups;
};

MonomialSearchResult search_monomial_representations(const IrreducibleCharacter& character,
                                                     const LocalData& over_e);

}  // namespace schur
