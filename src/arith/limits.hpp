// The sizes past which input is refused. The manual states them.
#pragma once

#include "arith/integer.hpp"

namespace schur::limits {

// Of F(zeta_n). Discrete logarithms cost its square root.
inline constexpr Int conductor = 1'000'000'000'000;

// Of a number that is given by its coefficients, such as a character value or a scalar.
inline constexpr Int value_conductor = 1'000'000;

// Of a cyclotomic algebra.
inline constexpr Index generators = 64;

// Of a group whose multiplication is tabulated.
inline constexpr Int group_order = Int{1} << 20;

// The binary digits of the order of a pc group. Its relations grow with their cube.
inline constexpr Int pc_order_bits = 400;

// Of a group whose characters are computed: its classes, and its order, which bounds the scalar
// products that one prime of 62 bits must tell apart.
inline constexpr Index classes = Index{1} << 12;
inline constexpr Int induction_order = Int{1} << 60;

// Of a group whose characters are taken modulo a prime, which must be 1 modulo it.
inline constexpr Int exponent = Int{1} << 52;

// Of a simple component, and of the number of its copies.
inline constexpr Int degree = Int{1} << 60;

// Of an abelian section of a group, whose orbits are listed.
inline constexpr Int linear_characters = Int{1} << 27;

// Of the lists and records in one call: their entries, and how deeply they nest.
inline constexpr Index entries = Index{1} << 25;
inline constexpr Index depth = 12;

// Of all the numbers that one call of FLINT makes.
inline constexpr Int bits_in_one_step = Int{1} << 32;

// Of a prime, whose test cannot be interrupted.
inline constexpr Int prime_bits = Int{1} << 15;

// Of a set of residues that is listed, such as a Galois stabiliser.
inline constexpr Int listed_units = 10'000'000;

// Of a representation, over the field that was asked for.
inline constexpr Index dimension = 2048;

// Over Q, of the module that is induced: a field on which a leaf acts, or any other.
inline constexpr Index field_degree = 4096;
inline constexpr Index dense_dimension = 640;

// Of a field in which the host is asked to solve norm equations.
inline constexpr Int norm_equation_degree = 48;

}  // namespace schur::limits
