// How the objects that several topics share are written as plain data. Readers trust nothing.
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

// The host counts from 1.
Index read_position(const Value& value, const char* what, Index count);
Value write_position(Index position);

// Up to the limit on conductors.
Int read_conductor(const Value& value, const char* what);
Int read_small_prime(const Value& value);

// Also infinity.
Int read_prime(const Value& value);
Value write_prime(Int p);

// [degree, conductor, stabiliser], so that lists sort as components do.
AbelianField read_field(const Value& value);
Value write_field(const AbelianField& field);

// The list of coefficients.
Cyclotomic read_cyclotomic(const Value& value);

// rec(values, entries): the distinct values, and a matrix of their positions.
ValueMatrix read_value_matrix(const Value& value);

// rec(center, n, generators, commutators), the last two as in the user's long form.
CyclotomicAlgebra read_algebra(const Value& value);
Value write_algebra(const CyclotomicAlgebra& algebra);

// A list of rec(degree, count, algebra).
std::vector<Component> read_components(const Value& value);
Value write_components(const std::vector<Component>& components);

}  // namespace schur
