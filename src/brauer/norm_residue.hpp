// Hasse invariants of cyclic and quaternion algebras with any scalar, from norm residue symbols
// (Serre, Local Fields, chapter XIV). Each function takes a place of Q, and returns the invariants
// at the places of the centre above it, in the order of prime_labels (field/reciprocity.hpp).
#pragma once

#include <optional>
#include <vector>

#include "arith/big_integer.hpp"
#include "brauer/brauer_class.hpp"
#include "brauer/local_norm.hpp"
#include "field/cyclic_extension.hpp"

namespace schur {

// A place of Q: a prime, or nothing for the real place.
using Place = std::optional<RationalPrime>;

// For the algebra with u x = sigma(x) u and u^degree = scalar, where sigma is the extension's
// generator.
std::vector<Invariant> cyclic_invariants(const CyclicExtension& extension, const Scalar& scalar,
                                         const Place& place);

// For the algebra with i^2 = a, j^2 = b and ij = -ji. The integer a must not be zero.
std::vector<Invariant> quaternion_invariants(const BigInt& a, const Scalar& b, const Place& place);

}  // namespace schur
