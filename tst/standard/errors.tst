# Bad input gets an error that names the cause.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;

# Lists that are no algebras
gap> SchurIndex([1, NF(7, [1, 2, 4]), 6, [3, 2, 3]]);
Error, <A> is not a valid cyclotomic algebra: 2 is not a unit modulo 6
gap> SchurIndex([1, CF(4), 4, [2, 3, 2]]);
Error, <A> is not a valid cyclotomic algebra: E(4) -> E(4)^3 moves the centre
gap> SchurIndex([1, Rationals, 4, [2, 3, 1]]);
Error, <A> is not a valid cyclotomic algebra: the relations contradict each ot\
her: generator 1 does not commute with its own power E(4)^1
gap> SchurIndex([1, Rationals, 12, [[2, 5, 0], [2, 7, 0]], [[3]]]);
Error, <A> is not a valid cyclotomic algebra: the relations contradict each ot\
her: the commutator of generators 1 and 2 does not fit their powers
gap> SchurIndex([1, Rationals, 12, [2, 5, 0]]);
Error, <A> is not a valid cyclotomic algebra: the generators give a group of o\
rder 2, but adjoining E(12) to the centre has degree 4
gap> SchurIndex([1, Rationals, 5, [2, 2, 0]]);
Error, <A> is not a valid cyclotomic algebra: 2 has order 4 modulo 5, not 2
gap> SchurIndex([1, Rationals, 12, [[2, 5, 0], [2, 5, 0]], [[0]]]);
Error, <A> is not a valid cyclotomic algebra: 5 is not independent of the gene\
rators before it, modulo 12
gap> SchurIndex([1, Rationals, 12, [[2, 5, 0], [2, 7, 0]], []]);
Error, <A> is not a valid cyclotomic algebra: the list of commutators must be \
a list of length 1
gap> SchurIndex([1, Rationals, 4, [2, , 2]]);
Error, <A> is not a valid cyclotomic algebra: the exponent b of a generator mu\
st be an integer
gap> SchurIndex([1, Rationals, "4", [2, 3, 2]]);
Error, <A> is not a valid cyclotomic algebra: n must be an integer
gap> SchurIndex([0, Rationals]);
Error, the matrix size <A>[1] must be a positive rational
gap> SchurIndex([1, Integers]);
Error, the centre <A>[2] must be an abelian number field, such as Rationals, C\
F(n) or NF(n, l)
gap> SchurIndex([1, Rationals, 4]);
Error, <A> must be a list [r, F], [r, F, n, [a, b, c]] or [r, F, n, [[a, b, c]\
, ...], [[d, ...], ...]]
gap> SchurIndex("algebra");
Error, <x> must be a character, an algebra, a cyclotomic algebra [r, F, ...], \
a cyclic algebra [K, L, [a]], or a list of these
gap> CyclotomicAlgebraWithDivAlgPart([1/2, Rationals, 4, [2, 3, 2]]);
Error, <A> is not an algebra: with r = 1/2 its matrices would have size 1/2
gap> SchurIndex([1, Rationals] : route := "fast");
Error, the option <route> must be "direct" or "classical"
gap> DropOptions();

# Limits
gap> SchurIndex([1, Rationals, 10 ^ 40, [2, 3, 2]]);
Error, <A> is not a valid cyclotomic algebra: n is past the limit of 100000000\
0000
gap> SchurIndex([1, Rationals, 2, List([1 .. 65], i -> [1, 1, 0]), []]);
Error, <A> is not a valid cyclotomic algebra: 65 generators are past the limit\
 of 64
gap> SchurIndex([1, Rationals, 4, [[1 .. 2 ^ 40]], []]);
Error, the input is past the limit of 33554432 entries
gap> CyclotomicAlgebraAsSCAlgebra([33, Rationals, 4, [2, 3, 2]]);
Error, the dimension 4356 is past the limit of 4096 for structure constants

# Groups and fields
gap> F := FreeGroup(2);;
gap> WedderburnDecompositionWithDivAlgParts(Rationals, F);
Error, <G> must be a finite group, and is infinite
gap> WedderburnDecompositionWithDivAlgParts(Rationals, F / [F.1 ^ 2, F.2 ^ 3]);
Error, <G> must be a finite group, and is infinite
gap> WedderburnDecompositionWithDivAlgParts(Rationals, Group([[1, 1], [0, 1]]));
Error, <G> must be a finite group, and is infinite
gap> G := SymmetricGroup(3);;
gap> WedderburnDecompositionWithDivAlgParts(G);
Error, the arguments must be a group ring <FG>, or a field <F> and a group <G>
gap> WedderburnDecompositionWithDivAlgParts(G, Rationals);
Error, <G> must be a group, and is a field: the two may be in the wrong order
gap> WedderburnDecompositionWithDivAlgParts(GroupRing(Integers, G));
Error, <F> must be a number field or a finite field
gap> WedderburnDecompositionWithDivAlgParts(Cyclotomics, G);
Error, <F> must be a number field or a finite field
gap> WedderburnDecompositionInfo(GroupRing(GF(3), G));
Error, the characteristic 3 of <F> must not divide the order of <G>
gap> WedderburnDecompositionString(Rationals, G, "html");
Error, <form> must be "latex", if it is given

# Characters
gap> SchurIndex(NaturalCharacter(G));
Error, <chi> must be an irreducible character, and is not
gap> SchurIndex(-Irr(G)[1]);
Error, <chi> must be an irreducible character, and is not
gap> SchurIndex(IBr(G, 2)[1]);
Error, <chi> must be an ordinary character, not a Brauer character
gap> SchurIndex(Irr(G)[1], 5);
Error, <F> must be a number field or a finite field
gap> SchurIndexByCharacter(Rationals, G, 4);
Error, the character number <n> must lie between 1 and 3
gap> SchurIndexByCharacter(Rationals, G, [1, 1]);
Error, <chi> must have 3 values, one for each class
gap> SchurIndexByCharacter(Rationals, G, Irr(CyclicGroup(3))[1]);
Error, <chi> must be a character of <G>, and belongs to another group

# Input outside the domain of a function
gap> PPartOfN(12, 4);
Error, <p> must be a prime
gap> ResidueDegreeAtP(Rationals, 0, 2);
Error, <n> must be a positive integer
gap> LocalIndexAtOddP([1, Rationals, 4, [2, 3, 2]], 2);
Error, <p> must be an odd prime
gap> LocalIndexAtTwo([1, Rationals, 12, [[2, 5, 0], [2, 7, 0]], [[0]]]);
Error, <A> must be a cyclic cyclotomic algebra [r, F, n, [a, b, c]], and has 
2 generators
gap> DefectGroupOfConjugacyClassAtP(G, 4, 2);
Error, the class number <c> must lie between 1 and 3
gap> FinFieldExt(Rationals, G, 2, 1, 3);
Error, the Brauer character number <m> must lie between 1 and 2
gap> LocalIndicesOfRationalSymbolAlgebra(0, 1);
Error, <a> must not be zero
gap> LocalIndicesOfTensorProductOfQuadraticAlgs([[7, 3]], []);
Error, each local index in <L> must be at most 2
gap> GlobalSchurIndexFromLocalIndices([[4, 2]]);
Error, <L> must be a list of pairs [p, m], with each prime p, or infinity, at \
most once
gap> ConvertCyclicAlgToCyclicCyclotomicAlg([Rationals, CF(3), [2]]);
Error, the scalar <a> of <A> must be a root of unity
gap> ConvertCyclicAlgToCyclicCyclotomicAlg([Rationals, NF(5, [1, 4]), [-1]]);
Error, the extension <L> of <A> must come from adjoining a root of unity to th\
e centre
gap> ConvertQuadraticAlgToQuaternionAlg([Rationals, CF(5), [2]]);
Error, the extension <L> of <A> must have degree 2 over the centre, and has 4

# Cyclic and quaternion algebras
gap> HasseInvariants([Rationals, CF(4), [0]]);
Error, the scalar <a> must not be zero
gap> HasseInvariants([Rationals, CF(8), [3]]);
Error, <A> is not a valid cyclic algebra: the extension is not cyclic
gap> HasseInvariants([Rationals, CF(4), [E(4)]]);
Error, the scalar <a> must lie in the centre Rationals
gap> HasseInvariants([CF(3), CF(4), [2]]);
Error, <A> is not a valid cyclic algebra: the extension field does not contain\
 the centre
gap> HasseInvariants([Rationals, CF(5), [2], 4]);
Error, <A> is not a valid cyclic algebra: E(5) -> E(5)^4 does not generate the\
 Galois group of the extension
gap> HasseInvariants(QuaternionAlgebra(Rationals, 0, 1));
Error, the algebra is not semisimple: its radical has dimension 2. The quotien\
t is A / RadicalOfAlgebra(A)
gap> IsBrauerEquivalent([1, Rationals], [1, CF(3)]);
Error, the algebras must have one centre, and have Rationals and CF(3)

# GAP goes on working
gap> SchurIndex([1, Rationals, 4, [2, 3, 2]]);
2
gap> RestoreSession();
