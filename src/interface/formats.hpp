// Converts between Values and the objects that several files of kernel functions need. Each reader
// checks its data in full, and throws InputError; `what` names the data in the message.
#pragma once

#include <vector>

#include "brauer/component.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "field/abelian_field.hpp"
#include "field/cyclotomic.hpp"
#include "interface/value.hpp"
#include "table/character_table.hpp"

namespace schur {

Integers read_integers(const Value& value, const char* what, Int least, Int greatest);
Integers read_units(const Value& value, Int modulus);

// A position in a list of `count` entries. The host counts from 1, and the kernel from 0.
Index read_position(const Value& value, const char* what, Index count);
Value write_position(Index position);

// A positive integer, or a prime, up to limits::conductor.
Int read_conductor(const Value& value, const char* what);
Int read_small_prime(const Value& value);

// A prime up to that limit, or infinity, which becomes infinite_prime.
Int read_prime(const Value& value);
Value write_prime(Int p);

// [degree, conductor, stabiliser]. In that order, the host's sorting of lists sorts the centres of
// components as the manual says.
AbelianField read_field(const Value& value);
Value write_field(const AbelianField& field);

// The list of the integer coefficients of 1, zeta_n, ..., zeta_n^(n-1).
Cyclotomic read_cyclotomic(const Value& value);

// rec(values, entries): the distinct values, and a matrix of their positions.
ValueMatrix read_value_matrix(const Value& value);

// rec(center, n, generators, commutators). The last two are the lists [[a1, b1, c1], ...] and
// [[d12, d13, ...], [d23, ...], ...] of the manual's section "Algebras as lists".
CyclotomicAlgebra read_algebra(const Value& value);
Value write_algebra(const CyclotomicAlgebra& algebra);

// The pairs [p, local index above 1].
Value write_local_indices(const CyclotomicAlgebra& algebra);

// A list of rec(degree, count, algebra). Each is written with its localIndices too.
std::vector<Component> read_components(const Value& value);
Value write_components(const std::vector<Component>& components);

}  // namespace schur
