# Idempotents and codes, checked by GAP's own products.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/idempotents.g");;
gap> Central := FG -> AreTheCentralIdempotents(FG, PrimitiveCentralIdempotentsByCharacterTable(FG));;
gap> ForAll([TrivialGroup(), CyclicGroup(15), SmallGroup(21, 1), SL(2, 3), AlternatingGroup(5)],
>           G -> ForAll(FieldsForOrder(Size(G)), F -> Central(GroupRing(F, G))));
true
gap> ForAll(Drawn(4, source -> [RandomField(source), SmallGroup(24, Random(source, 1, 8))]),
>           pair -> Central(GroupRing(pair[1], pair[2])));
true

# Finite fields, however built
gap> x := Indeterminate(GF(5));;
gap> fields := [AlgebraicExtension(GF(5), x ^ 2 - 2), GF(5 ^ 8), GF(2 ^ 89 - 1), AsField(GF(25), GF(5 ^ 4))];;
gap> ForAll(fields, F -> Central(GroupRing(F, SmallGroup(21, 1))) and SplitsComponents(F, DicyclicGroup(12)));
true

# Primitive idempotents, with twistings that are trivial and that are not
gap> ForAll([[3, [16, 9]], [2, [27, 4]], [5, [24, 12]], [3, [20, 1]], [7, [40, 3]]],
>           case -> SplitsComponents(GF(case[1]), SmallGroup(case[2])));
true

# The class names the eigenvalue of the generator.
gap> G := CyclicGroup(IsPermGroup, 6);; FG := GroupRing(GF(7), G);;
gap> e := PrimitiveIdempotentsNilpotent(FG, G, TrivialSubgroup(G), [5], [IdentityMapping(G), G.1]);;
gap> G.1 * e[1] = Z(7) ^ 5 * e[1];
true
gap> PrimitiveIdempotentsNilpotent(FG, G, TrivialSubgroup(G), [2], [IdentityMapping(G), G.1]);
Error, <C> must be a 7-cyclotomic class of units modulo 6, or a member of one
gap> PrimitiveIdempotentsNilpotent(FG, G, TrivialSubgroup(G), 1, [IdentityMapping(G), G.1 ^ 2]);
Error, <gq> must generate the image of <H>, of order 6
gap> G := DicyclicGroup(12);; pair := Last(StrongShodaPairs(G));;
gap> arguments := Concatenation([GroupRing(GF(5), G)], pair, ClassArguments(GF(5), G, pair[1], pair[2])[1]);;
gap> CallFuncList(PrimitiveIdempotentsNilpotent, arguments);
Error, <G> must be nilpotent; PrimitiveIdempotentsByStrongSP takes any group
gap> CallFuncList(PrimitiveIdempotentsTrivialTwisting, arguments);
Error, the twisting of (<H>, <K>) must be trivial; PrimitiveIdempotentsByStron\
gSP takes any

# Lists that fail in one way each. In characteristic 2, three copies of 1 are idempotents with the sum 1.
gap> G := SymmetricGroup(3);; QG := GroupRing(Rationals, G);; FG := GroupRing(GF(2), G);;
gap> [IsCompleteSetOfOrthogonalIdempotents(QG, [AverageSum(QG, G)]),
>     IsCompleteSetOfOrthogonalIdempotents(QG, [One(QG) / 2, One(QG) / 2]),
>     IsCompleteSetOfOrthogonalIdempotents(FG, [One(FG), One(FG), One(FG)]),
>     IsCompleteSetOfOrthogonalIdempotents(GF(2), [Z(2), Z(2), Z(2)]), IsCompleteSetOfPCIs(QG, [One(QG)])];
[ false, false, false, false, false ]
gap> IsCompleteSetOfOrthogonalIdempotents(Integers mod 30, [6, 10, 15] * One(Integers mod 30));
true
gap> IsCompleteSetOfOrthogonalIdempotents(QG, [One(QG), Zero(QG)]);
Error, <list> must not contain zero
gap> IsCompleteSetOfOrthogonalIdempotents(QG, [E(4) * One(QG)]);
Error, <list> must be a list of elements of <R>
gap> PrimitiveCentralIdempotentsByStrongSP(FG);
Error, the characteristic 2 of <F> must not divide the order of <G>
gap> PrimitiveCentralIdempotentsByCharacterTable(GroupRing(Integers, G));
Error, the coefficients of <FG> must be a number field or a finite field
gap> PrimitiveCentralIdempotentsByCharacterTable(GroupRing(Rationals, ElementaryAbelianGroup(2 ^ 13)));
Error, the 8192 idempotents with 8192 coefficients each are past the limit of \
33554432 coefficients

# Cyclotomic classes
gap> ForAll([[2, 15], [3, 8], [1, 3], [5, 1]], qn -> Set(CyclotomicClasses(qn[1], qn[2]), Set)
>      = Filtered(Combinations([0 .. qn[2] - 1]), C -> Length(C) < 7 and IsCyclotomicClass(qn[1], qn[2], C)));
true
gap> CyclotomicClasses(2, 6);
Error, <q> and <n> must be coprime

# Codes: the Hamming code, and ideals that are given in other ways
gap> G := CyclicGroup(7);; FG := GroupRing(GF(2), G);; S := List([0 .. 6], i -> G.1 ^ (3 * i));;
gap> a := One(FG) + G.1 + G.1 ^ 3;;
gap> List(CodeWordByGroupRingElement(GF(2), S, a), Int);
[ 1, 1, 0, 0, 0, 1, 0 ]
gap> words := CodeByLeftIdeal(GF(2), G, S, LeftIdeal(FG, [a]));;
gap> Collected(List(words, WeightVecFFE));
[ [ 0, 1 ], [ 3, 7 ], [ 4, 7 ], [ 7, 1 ] ]
gap> words = CodeByLeftIdeal(GF(2), G, S, Ideal(FG, [a]));
true
gap> G := SymmetricGroup(3);; FG := GroupRing(GF(4), G);; a := One(FG) + Z(4) * One(FG) * (1,2,3) + (1,2);;
gap> a := a * (One(FG) + (1,3));; I := LeftIdeal(FG, [a]);; S := AsSet(G);;
gap> CodeByLeftIdeal(GF(4), G, S, I) = Set(AsList(I), b -> CodeWordByGroupRingElement(GF(4), S, b));
true
gap> CodeByLeftIdeal(GF(4), G, S, Subspace(FG, [a]));
Error, <I> must be a left ideal, and is not closed under multiplication by <G>
gap> CodeWordByGroupRingElement(GF(4), [()], a);
Error, <S> must list all elements of the group

# Group rings
gap> ForAll(Drawn(12, function(source)
>      local G, QG, H, x;
>      G := Random(source, [SymmetricGroup(4), SmallGroup(32, 6), SL(2, 3)]);
>      QG := GroupRing(Rationals, G);
>      H := Subgroup(G, [Random(source, G)]);
>      x := Sum([1 .. 2], i -> Random(source, 1, 2) * AverageSum(QG, Orbit(H, Random(source, G))));
>      return [G, x, SylowSubgroup(G, 2), Embedding(G, QG)];
>    end), case -> ForAll(case{[1, 3]}, U -> AsSet(Centralizer(U, case[2]))
>                           = Filtered(AsSet(U), g -> g ^ case[4] * case[2] = case[2] * g ^ case[4]))
>                  and ForAll(case[1], g -> g ^ case[4] * case[2] ^ g = case[2] * g ^ case[4]));
true
gap> G := SymmetricGroup(20);;
gap> Size(Centralizer(G, AverageSum(GroupRing(Rationals, G), [(1,2), (3,4), (5,6,7)]))) / Factorial(13);
24
gap> AverageSum(GroupRing(Integers, G), Group((1,2)));
Error, the size 2 of <X> must be invertible in the ring of coefficients
gap> cubic := AlgebraicExtension(Rationals, Indeterminate(Rationals) ^ 3 - 2);;
gap> SemisimpleKinds := R -> List([IsSemisimpleRationalGroupAlgebra, IsSemisimpleANFGroupAlgebra,
>                                  IsSemisimpleZeroCharacteristicGroupAlgebra, IsSemisimpleFiniteGroupAlgebra],
>                                 test -> Number([CyclicGroup(3), FreeGroup(1)], G -> test(GroupRing(R, G))));;
gap> List([Rationals, CF(3), GF(5), Integers], SemisimpleKinds);
[ [ 1, 1, 1, 0 ], [ 0, 1, 1, 0 ], [ 0, 0, 0, 1 ], [ 0, 0, 0, 0 ] ]
gap> IsPackageLoaded("Wedderga", "") or SemisimpleKinds(cubic) = [0, 0, 1, 0];  # That breaks this GroupRing.
true

# GAP's orbits on the characters are as many as the kernel's components
gap> OrbitsAgree := {F, G} -> Length(GaloisRepsOfCharacters(F, G))
>      = Length(PrimitiveCentralIdempotentsByCharacterTable(GroupRing(F, G)));;
gap> ForAll([AbelianGroup([4, 15]), SL(2, 5), DihedralGroup(48), SmallGroup(63, 1)],
>           G -> ForAll([Rationals, CF(3), Field(Sqrt(5)), GF(11)], F -> OrbitsAgree(F, G)));
true
gap> RestoreSession();
