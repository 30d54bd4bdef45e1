# Spellings of one object give one result.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> AllEqual := list -> ForAll(list, x -> x = list[1]);;
gap> WithParts := WedderburnDecompositionWithDivAlgParts;;
gap> G := SmallGroup(120, 5);;

# Fields
gap> Agree := fields -> AllEqual(List(fields, F -> [WithParts(F, G), WithParts(GroupRing(F, G)),
>      HasseInvariants([1, Rationals, 4, [2, 3, 2]], F), SchurIndicesOfCharacters(G, F)]));;
gap> Agree([Rationals, CF(1), CF(2), NF(5, [1 .. 4]), Field(1/2), DefaultField(3),
>           AsField(Rationals, Rationals)]);
true
gap> Agree([CF(3), CF(6), Field(Sqrt(-3)), NF(12, [1, 7]), AsField(CF(3), CF(3))]);
true
gap> Agree([GaussianRationals, CF(4), Field(E(4)), NF(8, [1, 5]), CF([E(4)])]);
true
gap> Agree([Field(Sqrt(5)), NF(5, [1, 4]), NF(5, [4]), Field(EB(5)), NF(10, [9]),
>           Subfield(CF(20), [Sqrt(5)])]);
true
gap> Agree([CF(12), AsField(CF(4), CF(12)), CF(CF(3), 12), Field(CF(4), [E(3)])]);
true
gap> Agree([NF(24, [1, 23]), AsField(Field(Sqrt(2)), NF(24, [1, 23])), Field(Sqrt(2), Sqrt(3))]);
true

# Algebras
gap> AllEqual(List([[1, CF(4), 20, [4, 13, 5]], [1, CF(4), 20, [4, -7, -15]],
>                   [3/2, CF(4), 20, [[4, 13, 5]], []],
>      [1, GaussianRationals, 20, [4, 13 + 20 ^ 30, 5 - 20 ^ 30]],
>        Immutable([1, CF(4), 20, [4, 33, 25]]),
>      [1, AsField(CF(4), CF(4)), 20, [[4, 13, 5], [1, 1, 0]], [[0]]],
>        [1, CF(4), 20, [[4, 13, 5]], [[]]],
>      [CF(4), CF(20), [E(4)], -3], [CF(4), AsField(CF(4), CF(20)), [-E(4)]]], HasseInvariants));
true
gap> [LocalSchurIndices([1, Rationals, 4, [2 .. 4]]),
>     LocalSchurIndices([1, Rationals, 4, [2, -1 .. -4]])];
[ [  ], [  ] ]
gap> List([[2, Rationals], [1, Rationals, 2, [1, 1, 1]], [1, CF(3), 3, [], []]],
>         CyclotomicAlgebraWithDivAlgPart);
[ [ 2, Rationals ], [ 1, Rationals ], [ 1, CF(3) ] ]

# Characters
gap> n := PositionProperty(Irr(G), chi -> chi[1] = 6);;
gap> values := List(Irr(G)[n], IdFunc);;
gap> Set([n, Irr(G)[n], values, Immutable(values), ClassFunction(G, values),
>         Character(CharacterTable(G), values)],
>        chi -> SchurIndexByCharacter(Rationals, G, chi));
[ 2 ]
gap> SchurIndexByCharacter(Rationals, CyclicGroup(2), [1, -1 .. -1]);
1
gap> Q := QuaternionGroup(8);;
gap> SchurIndex(InducedClassFunction(FaithfulCharacter(Subgroup(Q, [Q.1])), Q));
2

# Groups
gap> F := FreeGroup("a", "b");;
gap> fp := F / ParseRelators(F, "a^3 = b^3, a^3 = (ab)^2");;
gap> big := F / ParseRelators(F, "a^3 = b^4, a^3 = (ab)^2");;
gap> groups := [SmallGroup(24, 3), SL(2, 3), SL(IsPermGroup, 2, 3), fp, DerivedSubgroup(big),
>      DerivedSubgroup(GL(2, 3)), DerivedSubgroup(SmallGroup(48, 28)),
>        Normalizer(G, SylowSubgroup(G, 2)),
>      Group([[0, 1], [-1, 0]], [[1 + E(4), 1 + E(4)], [-1 + E(4), 1 - E(4)]] / 2)];;
gap> AllEqual(List(groups, H -> [WithParts(Rationals, H), SortedList(SchurIndicesOfCharacters(H)),
>      SortedList(SchurIndicesOfCharacters(H : route := "classical"))]));
true
gap> Set([TrivialGroup(), Group(()), Group([[1]]), TrivialSubgroup(G), F / [F.1, F.2],
>         FreeGroup(0)],
>        H -> [WithParts(CF(5), H), SchurIndicesOfCharacters(H)]);
[ [ [ [ 1, CF(5) ] ], [ 1 ] ] ]
gap> WithParts(Rationals, AutomorphismGroup(Q)) = WithParts(Rationals,
>                                                           SymmetricGroup([11, 200, 3000, 40000]));
true
gap> WithParts(Rationals, Units(Integers mod 15)) = WithParts(Rationals, AbelianGroup([2, 4]));
true

# An entry of a decomposition
gap> List([Rationals, CF(7), CF(3)], F -> LocalSchurIndices(Last(WithParts(Rationals, Q)), F));
[ [ [ 2, 2 ], [ infinity, 2 ] ], [ [ 2, 2 ] ], [  ] ]

# A result belongs to the user
gap> W := WithParts(Rationals, Q);;
gap> W[1][1] := 7;; W[5][2].LocalIndices[1][1] := 7;;
gap> [W[2], WithParts(Rationals, Q)[5][2].LocalIndices[1]];
[ [ 1, Rationals ], [ 2, 2 ] ]
gap> RestoreSession();
