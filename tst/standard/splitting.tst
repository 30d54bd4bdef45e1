# Representations that users bring, judged by GAP's own arithmetic.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/splitting.g");;
gap> Regular := G -> Action(G, AsList(G), OnRight);;
gap> Sizes := split -> SortedList(Concatenation(List(split.constituents,
>      c -> ListWithIdenticalEntries(c.multiplicity, c.character[1]))));;
gap> EntryHeight := matrix -> Maximum(List(Union(matrix), x -> Maximum(List(COEFFS_CYC(x), AbsInt))));;
gap> source := RandomSource(IsMersenneTwister, 1);;

# Random sums of irreducibles in random bases, over five fields each.
gap> ids := [[1, 1], [7, 1], [8, 4], [16, 14], [21, 1], [24, 3], [40, 3], [63, 1], [96, 67]];;
gap> SweepSplitting(Concatenation(List(ids, SmallGroup), [AlternatingGroup(5), SL(2, 3)]), 10);
[  ]

# Permutation modules, where the Schur index is 2 and 3.
gap> G := Regular(SL(2, 3));; split := DecompositionOverField(G);;
gap> [Sizes(split), IsDecomposition(G, Rationals, split), EntryHeight(split.basis) <= 3];
[ [ 1, 2, 3, 3, 3, 4, 4, 4 ], true, true ]
gap> G := Regular(SmallGroup(63, 1));;
gap> ForAll([Rationals, CF(7), GF(2), GF(4), GF(65647)], F -> IsDecomposition(G, F, DecompositionOverField(G, F)));
true
gap> G := Group((1, 2, 3)(5, 6, 7), (1, 2)(5, 6)(9, 10));; split := DecompositionOverField(G);;
gap> [Sizes(split), IsDecomposition(G, Rationals, split)];
[ [ 1, 1, 1, 1, 1, 1, 2, 2 ], true ]
gap> Sizes(DecompositionOverField(Group(())));
[ 1 ]
gap> G := SymmetricGroup(5);;
gap> Sizes(DecompositionOverField(ActionHomomorphism(G, Tuples([1 .. 5], 2), OnTuples)));
[ 1, 1, 4, 4, 4, 5, 6 ]
gap> F := AlgebraicExtension(GF(5), Indeterminate(GF(5)) ^ 2 + 2);; G := Regular(AlternatingGroup(4));;
gap> split := DecompositionOverField(G, F);; [Sizes(split), IsDecomposition(G, F, split)];
[ [ 1, 1, 1, 3, 3, 3 ], true ]

# Matrix groups, monomial ones with any entries, fractions, and other generators of pc and presented groups.
gap> Splits := {rho, F} -> IsDecomposition(rho, F, DecompositionOverField(rho, F));;
gap> Splits(Group([[0, 2, 0], [0, 0, 1 / 6], [3, 0, 0]]), CF(3));
true
gap> Splits(Group([[0, 2, 0], [0, 0, 1 / 6], [3, 0, 0]] * Z(1009) ^ 0, -IdentityMat(3, GF(1009))), GF(1009));
true
gap> G := SymmetricGroup(7);; F := GF(65537);; T := RandomInvertibleMat(source, 7, F);;
gap> Splits(ByMatrices(G, List(MatricesOn(G, GeneratorsOfGroup(G), F), x -> x ^ T)), F);
true
gap> G := SymmetricGroup(4);; T := RandomInvertibleMat(source, 16, Rationals);;
gap> squares := List(MatricesOn(G, GeneratorsOfGroup(G), Rationals), x -> KroneckerProduct(x, x));;
gap> ForAll([T, T ^ -1, T * 10 ^ 30 + 1], T -> Splits(ByMatrices(G, List(squares, x -> x ^ T)), Rationals));
true
gap> G := SmallGroup(24, 3);; sum := RandomSum(source, G, Rationals, 9);; generators := [G.1 * G.3, G.1 ^ 2];;
gap> images := MatricesOn(sum.rho, generators, Rationals);;
gap> other := GroupHomomorphismByImagesNC(G, Group(images), generators, images);;
gap> Splits(other, Rationals);
true
gap> AreIntertwiners(other, sum.rho, Rationals, IntertwinersOverField(other, sum.rho),
>                    Norm(Sum(ListN(sum.multiplicities, sum.characters, \*))));
true
gap> free := FreeGroup(2);; G := free / [free.1 ^ 3, free.2 ^ 2, (free.1 * free.2) ^ 2];;
gap> Splits(ByMatrices(G, [[[0, 1], [-1, -1]], [[0, 1], [1, 0]]]), Rationals);
true

# The first prime that the kernel uses, in a denominator and in a numerator.
gap> T := [[1, 1, 0], [0, NextPrimeInt(2 ^ 58), 0], [1, 0, 1]];; G := SymmetricGroup(3);;
gap> ForAll([T, T ^ -1], T ->
>      Splits(ByMatrices(G, List(MatricesOn(G, GeneratorsOfGroup(G), Rationals), x -> x ^ T)), Rationals));
true

# The intertwiners of a permutation module are its orbitals.
gap> G := Action(SymmetricGroup(6), Combinations([1 .. 6], 3), OnSets);; maps := IntertwinersOverField(G, G);;
gap> [AreIntertwiners(G, G, Rationals, maps, 4), Union(Sum(maps)), Union(List(maps, Union))];
[ true, [ 1 ], [ 0, 1 ] ]

# Other fields.
gap> IsWrittenOver := function(rho, F)
>      local found, new;
>      found := RepresentationOverField(rho, F);
>      new := MatricesOn(found.representation, SomeGenerators(rho), F);
>      return ForAll(new, x -> HasEntriesIn(F, x))
>             and IsChangeOfBasis(found.basis, MatricesOn(rho, SomeGenerators(rho), F), new);
>    end;;
gap> Q8 := Group([[E(4), 0], [0, -E(4)]], [[0, 1], [-1, 0]]);;
gap> twice := ByMatrices(Q8, List(GeneratorsOfGroup(Q8), x -> KroneckerProduct(x, IdentityMat(2))));;
gap> [IsWrittenOver(Q8, CF(3)), IsWrittenOver(Q8, Field(Sqrt(-2))), IsWrittenOver(twice, Rationals)];
[ true, true, true ]
gap> IsWrittenOver(Group(DiagonalMat([E(5), E(5) ^ 4, 1])), Field(Sqrt(5)));
true
gap> IsWrittenOver(Group(DiagonalMat([Z(4), Z(4) ^ 2])), GF(2)) and IsWrittenOver(SymmetricGroup(3), GF(5));
true
gap> IsWrittenOver(Group(DiagonalMat([Z(25) ^ 8, Z(25) ^ 16])), GF(125));
true
gap> ForAll([SL(2, 3), SmallGroup(63, 1)], G -> ForAll(IrreducibleCharactersOverField(G), function(psi)
>      local rho, T;
>      rho := IrreducibleRepresentationOverField(psi);
>      T := IdentityMat(psi[1]) + E(3) * DiagonalMat([1 .. psi[1]] mod 2);
>      return IsWrittenOver(ByMatrices(G, List(GeneratorsOfGroup(G), x -> (x ^ rho) ^ T)), Rationals);
>    end));
true
gap> SetInfoLevel(InfoSchurIndices, 1);
gap> RepresentationOverField(Q8, Field(Sqrt(-7)));
#I  a constituent has the local index 2 at 2 over <F>, which does not divide its multiplicity 1
fail
gap> RepresentationOverField(ByMatrices(Group((1, 2, 3)), [[[E(3)]]]), CF(4));
#I  the character has the value E(3), which the Galois group over <F> moves
fail
gap> SetInfoLevel(InfoSchurIndices, 0);
gap> RepresentationOverField(Group([[Z(4)]]), GF(8));
fail

# Forms of irreducible modules with many endomorphisms.
gap> ForAll([SL(2, 5), SmallGroup(63, 1), CyclicGroup(13)], G -> ForAll(IrreducibleCharactersOverField(G),
>      function(psi)
>        local rho, form;
>        rho := IrreducibleRepresentationOverField(psi);
>        form := InvariantHermitianForm(rho);
>        return IsInvariantPositiveForm(rho, form) and EntryHeight(form) < 100;
>      end));
true
gap> IsOne(InvariantHermitianForm(MathieuGroup(24))) and IsOne(InvariantHermitianForm(Q8));
true

# The Fourier transform, and the idempotents of one component.
gap> IsFourierInverted := function(F, G)
>      local FG, x, y, characters, maps;
>      FG := GroupRing(F, G);
>      x := Sum(AsList(G), g -> Random(source, -9, 9) * One(F) * g ^ Embedding(G, FG));
>      y := One(FG) + G.1 ^ Embedding(G, FG);
>      characters := IrreducibleCharactersOverField(G, F);
>      maps := List(characters, chi -> ComponentHomomorphism(FG, chi));
>      return ForAll(maps, map -> IsAlgebraHomomorphism(map) and Image(map, x * y) = Image(map, x) * Image(map, y))
>        and Sum(maps, map -> PreImagesRepresentative(map, Image(map, x))) = x
>        and ForAll([1 .. Length(maps)], function(i)
>          local list;
>          list := PrimitiveOrthogonalIdempotents(FG, characters[i]);
>          return Sum(list) = PreImagesRepresentative(maps[i], One(Range(maps[i])))
>                 and ForAll(list, e -> ForAll(list, f -> e * f = Number([e], z -> z = f) * One(F) * e));
>        end);
>    end;;
gap> ForAll([Rationals, CF(3), GF(5), GF(49)], F -> IsFourierInverted(F, SL(2, 3)));
true
gap> IsFourierInverted(GF(2), SmallGroup(21, 1)) and IsFourierInverted(Rationals, AlternatingGroup(5));
true
gap> map := ComponentHomomorphism(GroupRing(Rationals, Q8), First(Irr(Q8), chi -> chi[1] = 2));;
gap> [IsSurjective(map), PreImagesRepresentative(map, DiagonalMat([1, 0, 0, 0])), Dimension(Kernel(map))];
[ false, fail, 4 ]

# Matrices that break the relations: with a wrong character, and with the right one.
gap> G := SymmetricGroup(3);; C := CyclicGroup(IsPermGroup, 2);;
gap> broken := [ByMatrices(G, [[[0, 1], [-1, 0]], [[0, 1], [1, 0]]]), ByMatrices(C, [[[1, 1], [0, 1]]]),
>      ByMatrices(C, [[[1, 1], [0, 1]] * Z(3) ^ 0]), ByMatrices(G, [[[2]], [[1]]]),
>      GroupHomomorphismByImagesNC(G, G, [(1, 2), (2, 3), (1, 3)], [(1, 2), (2, 3), (2, 3)])];;
gap> DecompositionOverField(broken[1]);
Error, the matrices do not obey the relations of the group, so they are no representation
gap> DecompositionOverField(broken[2]);
Error, the matrices do not obey the relations of the group, so they are no representation
gap> DecompositionOverField(broken[3]);
Error, the matrices do not obey the relations of the group, so they are no representation
gap> DecompositionOverField(broken[5]);
Error, the matrices do not obey the relations of the group, so they are no representation
gap> S := SL(2, 3);; DecompositionOverField(GroupHomomorphismByImagesNC(S, Group([[E(3)]]),
>      [S.1, S.2, S.1], [[[1]], [[1]], [[E(3)]]]));
Error, the matrices do not obey the relations of the group, so they are no representation
gap> IsIrreducibleOverField(broken[2]);
Error, the matrices do not obey the relations of the group, so they are no representation
gap> IsIrreducibleOverField(broken[4]);
Error, the matrices do not obey the relations of the group, so they are no representation
gap> IntertwinersOverField(G, broken[5]);
Error, the matrices do not obey the relations of the group, so they are no representation
gap> IntertwinersOverField(C, broken[2]);
Error, the matrices do not obey the relations of the group, so they are no representation
gap> RepresentationOverField(broken[2], CF(3));
Error, the matrices do not obey the relations of the group, so they are no representation
gap> InvariantHermitianForm(broken[1]);
Error, the matrices do not obey the relations of the group, so they are no representation
gap> InvariantHermitianForm(broken[2]);
Error, the matrices do not obey the relations of the group, so they are no representation

# Other bad input.
gap> Unchecked := {G, matrices} ->
>      GroupHomomorphismByImagesNC(G, GL(2, Integers), GeneratorsOfGroup(G), matrices : noassert);;
gap> DecompositionOverField(Group([[1, 1], [0, 1]]));
Error, the module is not semisimple, so it is no sum of irreducibles
gap> DecompositionOverField(Unchecked(C, [[[1, 1], [1, 1]]]));
Error, the matrices must be invertible, and one is singular
gap> DecompositionOverField(Unchecked(G, [[[0, 1], [1, 0]], [[1]]]));
Error, the matrices must be square and of one size, and have different sizes
gap> IntertwinersOverField(G, C);
Error, <rho> and <sigma> must be representations of one group, and have two different groups
gap> DecompositionOverField(Q8, Rationals);
Error, <F> must contain the entries of the matrices, which generate GaussianRationals
gap> DecompositionOverField(Q8, GF(5));
Error, <F> must have the characteristic 0 of the entries, which it lacks
gap> DecompositionOverField(G, GF(9));
Error, the module is not semisimple, so it is no sum of irreducibles
gap> InvariantHermitianForm(Group([[Z(5)]]));
Error, a positive definite form needs the characteristic 0, and the entries lie in GF(5)
gap> DecompositionOverField(SmallGroup(6, 1));
Error, <rho> must be a homomorphism to matrices or permutations, a group of those, a list of matrices, an external set, or a module of the MeatAxe
gap> DecompositionOverField(GroupHomomorphismByImagesNC(G, Group([[-1]]), [(1, 2)], [[[-1]]]));
Error, the homomorphism must be defined on generators of its source, and those generate less
gap> DecompositionOverField(Group((1, 10000)));
Error, the dimension 10000 is past the limit of 8192

# The eigenvalues lie in GF(5^18), and those of a faithful module in a field with no known Conway polynomial.
gap> G := CyclicGroup(IsPermGroup, 81);; F := GF(25);;
gap> rho := IrreducibleRepresentationOverField(First(Irr(G), chi -> Conductor(chi) = 27), F);;
gap> change := IdentityMat(9, F);; change[1][2] := One(F);;
gap> IsIrreducibleOverField(ByMatrices(G, List(GeneratorsOfGroup(G), x -> (x ^ rho) ^ change)), F);
true
gap> RestoreSession();
