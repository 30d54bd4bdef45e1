// The matrices that commute with some rational ones. Nothing here asks what those generate.
#pragma once

#include <optional>
#include <vector>

#include "linear/rational_matrix.hpp"

namespace schur {

// The next large prime that divides no denominator.
Int next_good_prime(const Matrices& generators, Int previous = 0);

// The positions of unit vectors that generate the module, as is seen modulo that prime.
std::vector<Index> generating_rows(const Matrices& generators, Int prime);

// An upper bound on the dimension of the commutant, found modulo a prime. It is nearly always
// exact.
Index commutant_dimension_at_most(const Matrices& generators);

// A basis of the commutant, of integer matrices. Nothing, if `primes` primes are too few to lift
// it.
std::optional<Matrices> commutant(const Matrices& generators, Int primes);

}  // namespace schur
