# The functions that share their names with Wedderga, on inputs from its manual and beyond.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;

# Presentations
gap> G := SmallGroup(63, 1);;
gap> List([Rationals, CF(9), NF(7, [1, 2, 4]), CF(63)], F -> Length(GaloisRepsOfCharacters(F, G)));
[ 5, 12, 7, 15 ]
gap> List(WedderburnDecompositionInfo(GroupRing(Rationals, G)), Length);
[ 2, 2, 2, 2, 4 ]
gap> SchurIndex(SimpleComponentByCharacterDescent(Rationals, G, FaithfulCharacter(G)));
3
gap> WedderburnDecompositionInfo(GroupRing(GF(2), G));
[ [ 1, 2 ], [ 1, 4 ], [ 1, 64 ], [ 3, 2 ], [ 3, 2 ], [ 3, 4 ], [ 3, 4 ] ]
gap> Collected(WedderburnDecompositionInfo(GroupRing(GF(4), G)));
[ [ [ 1, 4 ], 3 ], [ [ 1, 64 ], 2 ], [ [ 3, 4 ], 6 ] ]
gap> SimpleAlgebraByCharacterInfo(GroupRing(GF(2), G), FaithfulCharacter(G));
[ 3, 4 ]

# Reciprocity
gap> [PSplitSubextension(NF(5, [1, 4]), 70, 2), PSplitSubextension(NF(40, [1, 9, 11, 19]), 20, 2)];
[ NF(35,[ 1, 4, 9, 11, 16, 29 ]), NF(40,[ 1, 9, 11, 19 ]) ]
gap> List([RamificationIndexAtP, ResidueDegreeAtP, SplittingDegreeAtP],
>         f -> f(NF(120, [1, 49]), 120, 5));
[ 2, 1, 1 ]
gap> ResidueDegreeAtP(Rationals, 5, 2 ^ 127 - 1);
4

# Cyclotomic algebras
gap> GlobalSplittingOfCyclotomicAlgebra([1, Rationals, 20, [[2, 11, 0], [4, 3, 0]], [[0]]]);
[ 8, Rationals ]
gap> ReducingCyclotomicAlgebra([1, Rationals, 20, [[2, 11, 0], [4, 3, 10]], [[0]]]);
[ 2, Rationals, 10, [ 4, 3, 5 ] ]
gap> LocalIndexAtTwo([1, CF(7), 28, [2, 15, 14]]);
2
gap> DefiningGroupAndCharacterOfCyclotAlg([3, CF(5)])[2][1];
1

# Characters. Benard's theorem does not apply to the last.
gap> G := SmallGroup(48, 16);;
gap> List([Rationals, CF(3)], F -> LocalIndexAtInftyByCharacter(F, G, FaithfulCharacter(G)));
[ 2, 1 ]
gap> List([Rationals, CF(3), CF(7)], F -> LocalIndexAtTwoByCharacter(F, G, FaithfulCharacter(G)));
[ 2, 1, 2 ]
gap> G := SmallGroup(80, 1);;
gap> List([Rationals, CF(3)], F -> LocalIndexAtPByBrauerCharacter(F, G, FaithfulCharacter(G), 5));
[ 2, 2 ]
gap> G := SmallGroup(72, 20);;
gap> List([2, 3, 5], p -> LocalIndexAtPByBrauerCharacter(Rationals, G, FaithfulCharacter(G), p));
[ 1, 2, 1 ]

# Rational quaternions
gap> List([[-1, -1], [3, -1], [-3, 2], [3, 7], [4, -5/9]],
>         p -> LocalIndicesOfRationalSymbolAlgebra(p[1], p[2]));
[ [ [ 2, 2 ], [ infinity, 2 ] ], [ [ 2, 2 ], [ 3, 2 ] ], [ [ 2, 2 ], [ 3, 2 ] ], [ [ 2, 2 ], [ 7, 2 ] ], [  ] ]
gap> IsRationalQuaternionAlgebraADivisionRing(QuaternionAlgebra(Rationals, 3, -2));
false

# Conversions go there and back
gap> ConvertCyclicAlgToCyclicCyclotomicAlg([NF(24, [1, 11]), CF(24), [-1]]);
[ 1, NF(24,[ 1, 11 ]), 24, [ 2, 11, 12 ] ]
gap> ConvertCyclicAlgToCyclicCyclotomicAlg([CF(5), CF(15), [-1]]);
[ 1, CF(5), 30, [ 2, 11, 15 ] ]
gap> ConvertCyclicCyclotomicAlgToCyclicAlg(last);
[ 1, [ CF(5), CF(15), [ -1 ] ] ]
gap> cyclic := Filtered(List(ReferenceRows("algebras.g"), row -> row[1]), A -> Length(A) = 4
>                       or Length(A[4]) = 1);;
gap> Length(cyclic) > 100;
true
gap> Filtered(cyclic, function(A)
>      local B;
>      B := ConvertCyclicCyclotomicAlgToCyclicAlg(A);
>      return not (IsBrauerEquivalent(A, B)
>                  and IsBrauerEquivalent(A, ConvertCyclicAlgToCyclicCyclotomicAlg(B[2])));
>    end);
[  ]
gap> quadratic := Filtered(Drawn(30, source ->
>      RandomCyclicAlgebra(source, Random(source, [Rationals, CF(4), NF(5, [1, 4])]))),
>                          A -> DegreeOverPrimeField(A[2]) = 2 * DegreeOverPrimeField(A[1]));;
gap> Add(quadratic, [NF(5, [1, 4]), CF(5), [Sqrt(5)]]);
gap> Filtered(quadratic,
>             A -> ConvertQuaternionAlgToQuadraticAlg(ConvertQuadraticAlgToQuaternionAlg(A)) <> A);
[  ]

# Structure constants: associative, with the right centre and dimension
gap> ShapeOf := A -> [LeftActingDomain(A), Dimension(A), Dimension(Centre(A)), IsAssociative(A)];;
gap> ShapeOf(CyclotomicAlgebraAsSCAlgebra([1, Rationals, 12, [[2, 5, 3], [2, 7, 0]], [[3]]]));
[ Rationals, 16, 1, true ]
gap> ShapeOf(CyclotomicAlgebraAsSCAlgebra([2, CF(7), 4, [2, 3, 2]]));
[ CF(7), 16, 1, true ]
gap> ShapeOf(CyclotomicAlgebraAsSCAlgebra([1/2, NF(8, [1, 7]), 10, [4, 3, 5]]));
[ NF(8,[ 1, 7 ]), 4, 1, true ]
gap> ShapeOf(Last(WedderburnDecompositionAsSCAlgebras(GroupRing(Rationals, SmallGroup(63, 1)))));
[ NF(21,[ 1, 4, 16 ]), 9, 1, true ]
gap> G := SmallGroup(48, 15);;
gap> ShapeOf(Algebras@SchurIndices.MatrixAlgebra(Rationals, 1,
>         Components@SchurIndices.ConstantsByTraceForm(FaithfulCharacter(G))));
[ Rationals, 16, 1, true ]
gap> List(Basis(CyclotomicAlgebraAsSCAlgebra([1, Rationals, 4, [2, 3, 2]])),
>         x -> ExtRepOfObj(x ^ 2)[1]);
[ 1, -1, -1, -1 ]
gap> RestoreSession();
