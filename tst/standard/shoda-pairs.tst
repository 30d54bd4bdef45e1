# Shoda pairs, against their definitions.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/idempotents.g");;
gap> rows := ReferenceRows("shoda-pairs.g");;
gap> Filtered(EveryNth(3, rows), row -> PairCounts(SmallGroup(row[1])) <> row{[2 .. 5]});
[  ]
gap> Filtered(rows, row -> row[1] in [[24, 3], [24, 12], [32, 6], [48, 29], [54, 8]]
>                          and not AgreesWithRow(row));
[  ]
gap> List([[1000, 86], [1029, 12]], id -> PairCounts(SmallGroup(id)));
[ [ 7, 7, 9, 9 ], [ 6, 8, 8, 8 ] ]

# The three tests, on all pairs of subgroups up to conjugacy of the first
gap> Verdicts := function(G)
>   local verdicts, H, K, own;
>   verdicts := [];
>   for H in List(ConjugacyClassesSubgroups(G), Representative) do
>     for K in List(ConjugacyClassesSubgroups(H), Representative) do
>       own := [IsShodaPair(G, H, K), IsStrongShodaPair(G, H, K), IsExtremelyStrongShodaPair(G, H, K)];
>       AddSet(verdicts, [Number(own, IdFunc), own = [IsShodaByDefinition(G, H, K),
>         IsStrongByDefinition(G, H, K), IsExtremelyStrongByDefinition(G, H, K)]]);
>     od;
>   od;
>   return verdicts;
> end;;
gap> Verdicts(SymmetricGroup(4));
[ [ 0, true ], [ 2, true ], [ 3, true ] ]
gap> Verdicts(AlternatingGroup(5));
[ [ 0, true ], [ 1, true ], [ 3, true ] ]
gap> IsShodaPair(SymmetricGroup(3), Group((1,2,3)), Group((1,2)));
false

# Groups that are built in other ways
gap> free := FreeGroup(2);;
gap> List([GL(2, 3), free / [free.1 ^ 2, free.2 ^ 3, (free.1 * free.2) ^ 4], TrivialGroup(), PSL(3, 2),
>          SylowSubgroup(SmallGroup(48, 29), 2), Units(Integers mod 15)], PairCounts);
[ [ 3, 6, 6, 7 ], [ 3, 5, 5, 5 ], [ 1, 1, 1, 1 ], [ 1, 2, 3, 5 ], [ 6, 6, 6, 6 ], [ 6, 6, 6, 6 ] ]
gap> AreInequivalentPairs(GL(2, 3), StrongShodaPairs(GL(2, 3)), IsStrongByDefinition);
true

# Past the limit
gap> [IsStronglyMonomial(DihedralGroup(2 ^ 22)), IsNormallyMonomial(SymmetricGroup(20))];
[ true, false ]
gap> StrongShodaPairs(SymmetricGroup(10));
Error, the order 3628800 of <G> is past the limit of 1048576 for idempotents a\
nd Shoda pairs
gap> StrongShodaPairs(ElementaryAbelianGroup(2 ^ 15));
Error, the 32768 components times the order of <G> are past the limit of 53687\
0912 for Shoda pairs

# Bad input
gap> G := AlternatingGroup(5);; QG := GroupRing(Rationals, G);; H := AlternatingGroup(4);;
gap> IsShodaPair(G, SymmetricGroup(4), H);
Error, <H> and <K> must be subgroups of <G>
gap> IsTwistingTrivial(G, H, TrivialSubgroup(H));
Error, (<H>, <K>) must be a strong Shoda pair of <G>, and <K> is not a normal \
subgroup of <H> with a cyclic quotient
gap> SimpleAlgebraByStrongSP(QG, H, H);
Error, (<H>, <K>) must be a strong Shoda pair of <G>, and the character that i\
t induces is reducible
gap> SimpleAlgebraByStrongSPInfoNC(QG, H, DerivedSubgroup(H));
Error, (<H>, <K>) must be a strong Shoda pair of <G>, and is a Shoda pair that\
 is not strong
gap> SimpleAlgebraByStrongSPInfo(GroupRing(GF(7), G), G, G);
Error, the arguments must be (<QG>, <H>, <K>) over the rationals, or (<FG>, <H\
>, <K>, <C>) over a finite field
gap> StrongShodaPairs(FreeGroup(1));
Error, <G> must be a finite group, and is infinite
gap> RestoreSession();
