// The sizes past which input is refused, by the kernel or by the GAP code. The manual lists them.
#pragma once

#include "arith/integer.hpp"

namespace schur::limits {

// The conductor of a field F(zeta_n). Discrete logarithms cost its square root.
inline constexpr Int conductor = 1'000'000'000'000;

// The conductor of a number that is given by its coefficients, such as a character value or a
// scalar.
inline constexpr Int value_conductor = 1'000'000;

// The dimension of a representation that the user brings.
inline constexpr Index given_dimension = 8192;

// The dimension over Q of a proper constituent of one.
inline constexpr Index constituent_dimension = 4096;

// The letters of a straight-line program, whose evaluation recurses through them.
inline constexpr Index program_letters = 4096;

// The generators of a cyclotomic algebra, or of a permutation group that is tabulated.
inline constexpr Index generators = 64;

// The order of a group whose multiplication is tabulated.
inline constexpr Int group_order = Int{1} << 20;

// The binary digits of the order of a pc group. Its relations grow with their cube.
inline constexpr Int pc_order_bits = 400;

// Of a group whose characters are computed: its classes, and the bits of its order, whose square
// root bounds the degrees that one prime of 62 bits must tell apart.
inline constexpr Index classes = Index{1} << 12;
inline constexpr Int induction_order_bits = 120;

// The order of a Sylow subgroup of such a group, if that passes 2^60. Its classes are listed.
inline constexpr Int sylow_order = Int{1} << 36;

// The exponent of a group whose characters are taken modulo a prime, which must be 1 modulo it.
inline constexpr Int exponent = Int{1} << 52;

// The points of a symmetric or alternating group, whose partitions are listed.
inline constexpr Int symmetric_points = 52;

// The linear characters whose orbits are listed in one step of Clifford descent.
inline constexpr Int linear_characters = Int{1} << 27;

// The characters of a wreath product, or the tuples of those of its base, that are listed.
inline constexpr Int wreath_characters = Int{1} << 24;

// The lines in an orbit of a matrix group.
inline constexpr Int orbit_lines = Int{1} << 17;

// The points on which the scalars of one such line act: the sum of the prime powers in their order.
inline constexpr Int scalar_points = Int{1} << 24;

// Of the lists and records in one call: their entries, and how deeply they nest.
inline constexpr Index entries = Index{1} << 25;
inline constexpr Index depth = 12;

// The bits of all the numbers that one call of FLINT makes.
inline constexpr Int bits_in_one_step = Int{1} << 32;

// The bits of a number that is tested for primality, and of one that is proved to be prime. Neither
// can be interrupted.
inline constexpr Int tested_bits = Int{1} << 15;
inline constexpr Int prime_bits = Int{1} << 11;

// The size of a set of residues that is listed, such as a Galois stabiliser.
inline constexpr Int listed_units = 10'000'000;

// The dimension of a representation, over the field that was asked for.
inline constexpr Index dimension = 2048;

// The dimension over Q of a module that is induced to the group: if it is a field, and if it is
// not.
inline constexpr Index field_degree = 4096;
inline constexpr Index dense_dimension = 640;

// Of a norm equation: the unknown exponents that LLL gets unless the user allows more, and the
// conductor of a field that is searched for Gauss sums or smooth numbers.
inline constexpr Index norm_equation_unknowns = 250;
inline constexpr Int norm_equation_conductor = Int{1} << 13;

// The sums that are tried for a smooth norm unless the user allows more, and the degree past which
// hardly any has one.
inline constexpr Int smooth_trials = Int{1} << 23;
inline constexpr Int smooth_degree = 96;

// The multiplications in a search for a zero divisor, unless the user allows more.
inline constexpr double zero_divisor_work = 1e10;

// The classes of a subgroup of a pc group, which may be many more than those of the group.
inline constexpr Index subgroup_classes = Index{1} << 18;

// The order of a group times the number of its rational components, for a list of Shoda pairs.
inline constexpr Index components_times_order = Index{1} << 29;

// The products in a group that the search for its Shoda pairs may take.
inline constexpr Index search_steps = Index{1} << 30;

// The degree of a finite field with no Conway polynomial. The search for a polynomial costs its
// cube.
inline constexpr Int finite_field_degree = 2048;

// The cosets in the enumeration that must show a finitely presented group to be finite.
inline constexpr Int cosets = Int{1} << 21;

// The dimension of an algebra that is built by structure constants, or read from its
// multiplication.
inline constexpr Int structure_constants_dimension = 4096;
inline constexpr Index examined_dimension = 400;

// The dimension over Q of an algebra of matrices: if it is read by words in its generators, and if
// it is read from its smaller commutant.
inline constexpr Index words_dimension = 1024;
inline constexpr Index spanned_dimension = 4096;

// The decimal digits of a number that GAP is asked to factor, for the primes of an algebra.
inline constexpr Int factored_digits = 60;

// Of the monomial representation that a module is cut out of: its degree, that times the degree of
// the permutation group, and the coordinates in a basis of the module.
inline constexpr Int monomial_degree = Int{1} << 18;
inline constexpr Int cosets_times_points = Int{1} << 30;
inline constexpr Index submodule_entries = Index{1} << 24;

// The rounds of candidates in the search for the entries of a quaternion algebra.
inline constexpr Int quaternion_rounds = 30;

}  // namespace schur::limits
