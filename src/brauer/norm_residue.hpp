// Local invariants of cyclic and quaternion algebras, from norm residue symbols. Each function
// gives those at the primes of the centre above one rational prime, by label.
#pragma once

#include <optional>
#include <vector>

#include "arith/big_integer.hpp"
#include "brauer/brauer_class.hpp"
#include "brauer/local_norm.hpp"
#include "field/cyclic_extension.hpp"

namespace schur {

// A finite prime, or none for the infinite one.
using Place = std::optional<RationalPrime>;

// Of the algebra with u x = sigma(x) u and u^degree = scalar.
std::vector<Invariant> cyclic_invariants(const CyclicExtension& extension, const Scalar& scalar,
                                         const Place& place);

// Of the quaternion algebra (a, b), for an integer a that is not zero.
std::vector<Invariant> quaternion_invariants(const BigInt& a, const Scalar& b, const Place& place);

}  // namespace schur
