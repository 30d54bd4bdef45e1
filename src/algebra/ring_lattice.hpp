// From a basis of an algebra over Q to a lattice that is closed under products. A few products
// prove that, since a lattice is a ring if some of its multipliers generate it from 1.
#pragma once

#include "algebra/words.hpp"

namespace schur {

// The least lattice that holds 1 and the basis, and that some matrices keep. If a few rounds do not
// find it, the result only holds 1 and the basis.
Matrix closed_lattice(const Matrices& steps, const Matrix& one);

// Whether a lattice that holds 1 is a ring at the primes of a number.
bool is_ring_at(const BigInt& number, const Matrix& lattice, const Times& right, const Matrix& one,
                Chance& chance);

// The basis of an order. Each prime in a denominator of a structure constant must divide `number`.
Matrix ring_lattice(const Times& right, const Times& left, const Matrix& one, const BigInt& number);

}  // namespace schur
