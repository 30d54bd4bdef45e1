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

// It is the dimension, but for rare primes.
Index commutant_dimension_at_most(const Matrices& generators);

// A basis of integer matrices, if so many primes find it.
std::optional<Matrices> commutant(const Matrices& generators, Int primes);

}  // namespace schur
