// The matrices that commute with some rational ones. Nothing here asks what those generate.
#pragma once

#include <optional>

#include "linear/lifting.hpp"

namespace schur {

// The primes that divide no denominator.
Primes good_primes(const Matrices& generators);

// An upper bound on the dimension of the commutant, found modulo a prime. It is nearly always
// exact.
Index commutant_dimension_at_most(const Matrices& generators);

// A basis of the commutant, of integer matrices. Nothing, if `primes` primes are too few to lift
// it.
std::optional<Matrices> commutant(const Matrices& generators, Int primes);

// A reduced basis of the integer matrices in it.
Matrices order_of_commutant(const Matrices& generators);

}  // namespace schur
