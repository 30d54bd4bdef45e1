// The sizes at which one method gives way to another, in the kernel and in the GAP code, and the
// effort spent on shortcuts. They were found by timing. They never decide whether a result is
// right.
//
// A "table" is a Group of group/group.hpp. "Collection" multiplies by the pc relations alone. A
// "root" generates a cyclic normal subgroup A of a group H: see descent/step.hpp.
#pragma once

#include "arith/integer.hpp"

namespace schur::crossovers {

// ---- The orders up to which a group is tabulated. The more a table is used, the later it stops
// paying.

// For Clifford descent in a pc group, which would otherwise use collection.
inline constexpr Int table_for_descent = Int{1} << 11;

// For a direct product, whose factors would otherwise be decomposed one by one.
inline constexpr Int table_for_product = Int{1} << 11;

// For the preimage in H of a subgroup of H/A. For |A| up to the second number, it always is.
inline constexpr Int table_for_preimage = Int{1} << 11;
inline constexpr Int root_order_for_preimage = 4;

// For the monomial characters of a pc group whose classes are known.
inline constexpr Int table_for_monomials = Int{1} << 14;

// For the classes of a subgroup of a pc group, and of the whole group.
inline constexpr Int table_for_subgroup_classes = Int{1} << 14;
inline constexpr Int table_for_pc_classes = Int{1} << 15;

// For H/A, to use Dixon's method and not induction. For |A| past the second number, it always is.
inline constexpr Int table_for_dixon = Int{1} << 14;
inline constexpr Int root_order_for_induction = 8;

// For a permutation group, about which GAP would otherwise be asked for subgroups.
inline constexpr Int table_for_permutation_group = Int{1} << 15;

// For the top of a piece of such a group, which would otherwise go back to GAP as a group.
inline constexpr Int table_for_piece = Int{1} << 11;

// For a subgroup of such a group, which would otherwise come with pc relations.
inline constexpr Int table_for_permutation_subgroup = Int{1} << 16;

// For a single question that GAP's library could answer too, such as a defect group.
inline constexpr Int table_for_one_question = Int{1} << 17;

// Up to this order, a pc group that needs permutations acts on itself, and GAP seeks no lower
// degree.
inline constexpr Int regular_action = Int{1} << 13;

// ---- Clifford descent

// Past this order, the quotient by a kernel gets a table of its own.
inline constexpr Index carried_kernel = 256;

// The order modulo A to which an abelian normal subgroup of a pc group is grown. A larger one saves
// steps, but each of its characters is visited, and for monomials takes a copy of all classes.
inline constexpr Int abelian_order_for_components = 512;
inline constexpr Int abelian_order_for_monomials = 8;

// So many elements of a nonabelian normal subgroup are tried for an abelian normal closure.
inline constexpr Int trials_for_abelian_closure = 1024;

// Past this prime, the characters of a cyclic group with that index over A are not listed.
inline constexpr Int listed_prime = 256;

// With more characters than this, further descent is faster than Dixon's method.
inline constexpr Index characters_for_dixon = 256;

// ---- Characters by induction

// With more classes, the long vectors from cyclic subgroups and products are too slow to reduce.
inline constexpr Index classes_for_long_vectors = 128;

// Past this order, a subgroup for the prime 2 first gives only a sample of its characters.
inline constexpr Int order_for_samples = Int{1} << 20;

// Past this order, cycle types are counted before the classes of a group are sought.
inline constexpr Int order_for_cycle_types = Int{1} << 60;

// With more classes, even a large table of a quotient is faster than induction.
inline constexpr Index classes_for_induction = 1024;

// In groups such as SL(2, p), a few cyclic subgroups meet all classes, and their characters differ
// by irreducible ones. Those with at least one element for so many classes are tried first, while
// the remainder stays within this rank, and with this many conjugates of each character.
inline constexpr Index share_of_long_cycles = 8;
inline constexpr Index rank_for_long_cycles = 32;
inline constexpr Index twists_for_long_cycles = 4;

// ---- Matrix groups

// The lines in an orbit past which a class of matrices is sought, and the size of such a class.
inline constexpr Int lines_for_class = Int{1} << 8;
inline constexpr Int short_orbit = Int{1} << 11;

// Past this order, the characters of a cover come from its quotient, even if it has short orbits.
inline constexpr Int order_for_cover = Int{1} << 30;

// Past this order, a cover with no short orbit gets its representations from its quotient too.
inline constexpr Int order_for_cover_model = Int{1} << 21;

// Past this degree, the scalars of each prime order get points of their own.
inline constexpr Int degree_for_parts = Int{1} << 10;

// ---- Bounds from a character table alone. More effort may prove closer bounds.

// The terms of scalar products with products of characters, which take up to a second.
inline constexpr Index product_terms = 16'000'000;

// The characters in a 2-block whose projective characters are found, at the cost of its cube.
inline constexpr Index dyadic_block = 512;

// The classes of another table that is read for comparison.
inline constexpr Index related_table_classes = 400;

// ---- Finitely presented groups: the cosets in a first enumeration, and in one over the
// subgroup on some generators

inline constexpr Int cosets_for_regular_action = Int{1} << 10;
inline constexpr Int cosets_of_cyclic_subgroup = Int{1} << 16;

// Past this length, an enumeration first does without a power of a generator of the subgroup.
inline constexpr Int long_relator = 64;

// ---- Numbers and algebras

// Up to so many rows, or so many entries, elimination goes row by row, and not by products.
inline constexpr Index rows_for_plain_elimination = 8;
inline constexpr Index entries_for_plain_elimination = 1024;

// A product on BLAS gets one thread for so many multiplications.
inline constexpr Index multiplications_for_a_thread = Index{1} << 26;

// With fewer than one entry in this many, the matrix of a generator is held by those entries.
inline constexpr Index sparse_share_of_operators = 16;

// Up to this size, a matrix is inverted by elimination over Z, and not modulo primes.
inline constexpr Index size_for_elimination = 15;

// Past these dimensions over Q of a commutant, by orbitals or by matrices, submodules are sought.
inline constexpr Index orbitals_for_cuts = 512;
inline constexpr Index commutant_for_cuts = 48;

// A commutant of this dimension, and of that share of the module's, suggests a small group, whose
// characters may be quicker.
inline constexpr Index commutant_for_characters = 16;
inline constexpr Index dimensions_for_each_endomorphism = 16;

// So does a constituent that has more than this dimension over Q, and lacks as much of the
// module's.
inline constexpr Index rank_for_characters = 300;

// The random relators that a homomorphism must obey.
inline constexpr Index random_relators = 64;

// LLL reduces a lattice of homomorphisms up to this rank. It takes the whole matrices up to so many
// entries in all, and past that one row or column of each.
inline constexpr Index rank_of_maps_for_lll = 192;
inline constexpr Index entries_of_maps_for_lll = Index{1} << 20;

// Up to this modulus, discrete logarithms are read from a list.
inline constexpr Int listed_logarithms = 1024;

// Past this order of a Galois stabiliser, the kernel tests membership in a field faster than GAP.
inline constexpr Int stabiliser_for_membership = 50;

// Past this prime p, the factorisation of p - 1 is put off until it is known to be needed.
inline constexpr Int factored_prime = Int{1} << 32;

// Past this conductor, the first entries that are found for a quaternion algebra are kept.
inline constexpr Int conductor_for_simpler_entries = 200;

// Up to this degree of a cyclotomic field, a search there splits an algebra into cyclic factors.
inline constexpr Int degree_for_rescaling = 96;

// ---- Representations

// Up to this order of the solvable radical, a module is cut out of a monomial one with no descent.
inline constexpr Int radical_for_cutting = 8;

// A monomial representation is sought up to this degree before an extension from a subgroup is.
inline constexpr Int cosets_for_lattice = Int{1} << 11;

// Up to this dimension over Q, a sparse lattice is quick to reduce. For any other, the dimension
// counts times the degree of the field.
inline constexpr Index size_for_lattice = 800;

// Up to this dimension over Q, the lattice of an extension is likely to have a good basis.
inline constexpr Index size_for_dense_lattice = 300;

// Up to this dimension over Q, a module with large entries is built again in another way.
inline constexpr Index size_for_second_module = 540;

// Up to this dimension over Q, the matrix of an element is found as a product along its word.
inline constexpr Index size_for_letters = 64;

// A subgroup is not extended from if it has more double cosets, or one of them more unknowns. With
// more than a few, a long search for a monomial representation comes first.
inline constexpr Int few_double_cosets = 4;
inline constexpr Int double_cosets_for_extension = 64;
inline constexpr Int unknowns_for_extension = 1024;

// To visit one coset costs as much as to move so many points.
inline constexpr Int points_for_a_coset = 1000;

// Up to so many unknown exponents, a search for norms is cheap enough to be tried in many fields.
inline constexpr Index quick_norm_unknowns = 64;

// Past this d^3 [L : F], matrices of size d over a finite field L are slow to write over a
// subfield.
inline constexpr Int work_for_subfield = Int{1} << 27;

// Up to this dimension an algebra is read by itself, however small its module is.
inline constexpr Index dimension_for_commutant = 16;

// Up to this dimension, an algebra that is known by its generators gets a table.
inline constexpr Index dimension_for_words = 64;

// Past this size, a determinant is read from a small inverse.
inline constexpr Index size_for_determinant = 128;

// Up to this rank, a corner of an order gets a table of its own.
inline constexpr Index rank_for_table = 16;

// Structure constants of more bits are reduced before a discriminant or a signature is computed.
inline constexpr Int bits_for_reduction = 100;

// Past structure constants of so many bits, a maximal order is balanced exactly before floating
// point searches it.
inline constexpr Int bits_for_floating_point = 12;

// Past this conductor, the centre of an algebra gives its matrices abstract entries, not
// cyclotomics.
inline constexpr Int conductor_for_entries = 1000;

// Over a field of higher degree, an algebra of dimension 4 is read as a symbol (a, b).
inline constexpr Int degree_for_symbols = 12;

// Past this dimension, a representation can take some seconds, and is announced.
inline constexpr Index quick_dimension = 100;

}  // namespace schur::crossovers
