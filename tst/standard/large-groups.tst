gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> Over := G -> Signature(WedderburnDecompositionWithDivAlgParts(Rationals, G));;

# Characters by induction come by rising degree, and are stored only if none are known
gap> G := SL(2, 5);;
gap> characters := IrrByInduction(G);;
gap> [List(characters, chi -> chi[1]), characters[1] = TrivialCharacter(G), Irr(G) = characters];
[ [ 1, 2, 2, 3, 3, 4, 4, 5, 6 ], true, true ]
gap> G := SymmetricGroup(5);; known := Irr(G);;
gap> Set(IrrByInduction(G)) = Set(known) and IsIdenticalObj(Irr(G), known);
true
gap> G := SmallGroup(63, 1);;
gap> SchurIndicesOfCharacters(G) = List(Irr(G), SchurIndex);
true
gap> List(IrrByInduction(TrivialGroup()), ValuesOfClassFunction);
[ [ 1 ] ]

# A decomposition stores no characters, and neither touches the user's random numbers
gap> states := List([GlobalMersenneTwister, GlobalRandomSource], State);;
gap> G := Group((1, 2, 3, 4, 5, 6, 7, 8, 9), (1, 2, 3));;
gap> Length(Over(G)) > 10 and not HasIrr(G) and Length(IrrByInduction(G)) = 18;
true
gap> states = List([GlobalMersenneTwister, GlobalRandomSource], State);
true
gap> Common@SchurIndices.WithRandomStateKept({} -> List([GlobalMersenneTwister, GlobalRandomSource],
>                                                       source -> Random(source, [1 .. 9])))();;
gap> states = List([GlobalMersenneTwister, GlobalRandomSource], State);
true

# Characters from elsewhere get their power maps from the kernel
gap> G := DihedralGroup(818);; SetIrr(G, IrrBaumClausen(G));
gap> LocalSchurIndices(Last(Irr(G)));
[  ]

# Relative orders that are not primes
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> f := FreeGroup(2);;
gap> Inverting := {m, n} -> PcGroupFpGroup(f / [f.1 ^ m, f.2 ^ n, f.2 ^ f.1 / f.2 ^ (n - 1)]);;
gap> Over(Inverting(16, 4097)) = Over(RefinedPcGroup(Inverting(16, 4097)));
true
gap> Collected(SchurIndicesOfCharacters(Inverting(4, 9)));
[ [ 1, 8 ], [ 2, 4 ] ]
gap> G := Inverting(4, 9);;
gap> Number([1 .. 12], n -> SchurIndexByCharacter(Rationals, G, n) = 2);
4
gap> G := Inverting(4, 9);;
gap> Over(SubgroupNC(G, [G.1, G.2 ^ 3])) = Over(DicyclicGroup(12));
true
gap> SetInfoLevel(InfoWarning, level);

# A stored base with a point that the group does not move
gap> G := Group((1, 2, 3, 4), (1, 2));;
gap> StabChain(G, rec(base := [9, 1, 2, 3], reduced := false));;
gap> Over(G) = Over(SmallGroup(24, 12)) and SchurIndicesOfCharacters(G) = [1, 1, 1, 1, 1];
true

# Finitely presented groups, on few cosets and on many
gap> G := f / [f.1 ^ 4, f.1 ^ 2 / f.2 ^ 2, f.1 ^ f.2 * f.1];;
gap> SchurIndicesOfCharacters(G);
[ 1, 1, 1, 1, 2 ]
gap> Over(f / [f.1 ^ 2048, f.1 ^ 1024 / f.2 ^ 2, f.1 ^ f.2 * f.1]) = Over(QuaternionGroup(4096));
true

# Direct products, with no sign of it in their generators
gap> G := DirectProduct(SL(IsPermGroup, 2, 5), SL(IsPermGroup, 2, 7), CyclicGroup(IsPermGroup, 101));;
gap> Over(Group(List(GeneratorsOfGroup(G), x -> x * Product(GeneratorsOfGroup(G))))) = Over(G);
true

# The cost follows neither a cyclic group nor a prime
gap> Over(CyclicGroup(1000003));
[ [ [ 1, 1, [ 1 ], [  ] ], 1 ], [ [ 1, 1000003, [ 1 ], [  ] ], 1 ] ]
gap> WedderburnDecompositionString(Rationals, ElementaryAbelianGroup(2 ^ 40));
"1099511627776 Q"

# What is too large is refused at once
gap> WedderburnDecompositionWithDivAlgParts(Rationals, ElementaryAbelianGroup(2 ^ 40));
Error, a list of 1099511627776 components is past the limit of 33554432 entries
gap> IrrByInduction(CyclicGroup(10 ^ 9));
Error, the number of conjugacy classes of <G> is past the limit of 4096
gap> IrrByInduction(SymmetricGroup(34));
Error, <G> has an order past the limit of 2^120 for induction

# An error in one of GAP's answers to the kernel is an ordinary error
gap> data := ShallowCopy(ClassData@SchurIndices(CharacterTable(MathieuGroup(12))));;
gap> data.representative := function(c) Error("no answer"); end;;
gap> Kernel@SchurIndices.Characters(data);
Error, no answer
gap> data.representative := c -> [2, 2];;
gap> Kernel@SchurIndices.Characters(data);
Error, the permutations must have one degree

# A direct product of unlike groups, and a subgroup of one, get a model from the factors
gap> G := DirectProduct(ExtraspecialGroup(2 ^ 11, "-"), SL(2, 3), AlternatingGroup(5));;
gap> model := TabulableImage@SchurIndices(G);;
gap> [Size(model.group) = Size(G), NrMovedPoints(model.group) < 2 ^ 12];
[ true, true ]
gap> x := Product(GeneratorsOfGroup(G));; model.preimage(model.image(x)) = x;
true
gap> Q := QuaternionGroup(8);;
gap> G := Group(DirectProductElement([Q.1, (1, 2)]), DirectProductElement([Q.2, ()]));;
gap> [WedderburnDecompositionString(Rationals, G), SortedList(SchurIndicesOfCharacters(G))];
[ "4 Q + H(Q)", [ 1, 1, 1, 1, 2 ] ]
gap> RestoreSession();
