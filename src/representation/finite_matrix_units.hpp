// Matrix units e_ij for an irreducible character chi, in the algebra of a group G over a finite
// field F. By Schur's relations, the coefficient of 1/g in e_ij is chi(1) / |G| times the trace,
// from F(chi) to F, of the entry (j, i) of the matrix of g.
#pragma once

#include <vector>

#include "group/coefficient_table.hpp"
#include "group/group.hpp"
#include "module/reduction.hpp"

namespace schur {

// The e_ij row by row, or only the e_ii, from the reduced matrices of some generators.
std::vector<CoefficientTable> finite_matrix_units(const Group& group, const Elements& generators,
                                                  const Reduction& reduction,
                                                  const ReducedMatrices& reduced,
                                                  bool only_diagonal);

}  // namespace schur
