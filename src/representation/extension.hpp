// The module of a character chi over a field E, built so that a large subgroup H acts by known
// blocks. The work is done modulo the primes of E one by one, so it grows linearly with the degree.
//
// The module is the part of chi in an induced one, and the entries of the projection onto that part
// are its matrix coefficients (module/coefficient_basis.hpp).
#pragma once

#include <optional>

#include "representation/projection.hpp"
#include "representation/restriction.hpp"

namespace schur {

// From the module that the first summand of the restriction induces. The result holds as many
// copies as its rank tells. Nothing, if that is out of reach.
std::optional<ChainModule> extension(const SharedCharacter& character, Restriction& restriction,
                                     const SharedField& field);

// From a monomial module of rank 1, whose roots of unity the field must hold.
ChainModule extension(const std::shared_ptr<const Projection>& projection, Restriction& restriction,
                      const SharedField& field);

}  // namespace schur
