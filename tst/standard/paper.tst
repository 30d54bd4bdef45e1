# The examples of Herman's paper, and groups whose Schur indices are well known.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> SkewPart := G ->
>      List(Filtered(WedderburnDecompositionWithDivAlgParts(Rationals, G), e -> IsRecord(e[2])),
>                          e -> [e[1], e[2].Center, e[2].LocalIndices]);;

# Section 6: the faithful characters of four groups of order 48
gap> groups := List([15 .. 18], n -> SmallGroup(48, n));;
gap> table := [[[2, 2], [3, 2]], [[2, 2], [infinity, 2]], [], [[3, 2], [infinity, 2]]];;
gap> List(groups, G -> LocalSchurIndices(FaithfulCharacter(G))) = table;
true
gap> List(groups, G -> LocalSchurIndices(FaithfulCharacter(G) : route := "classical")) = table;
true
gap> List(groups, G ->
>      LocalSchurIndices(Last(WedderburnDecompositionInfo(GroupRing(Rationals, G))))) = table;
true
gap> List([[8, 4], [48, 15], [48, 16], [160, 208], [48, 17], [48, 18], [160, 84]],
>         id -> IsDyadicSchurGroup(SmallGroup(id)));
[ true, true, true, true, false, false, false ]

# Section 7: their presentations and cyclic factors, and the quaternion algebras that those are
gap> lists := List([[9, 0, 9], [3, 0, 9], [3, 6, 9], [3, 6, 3]],
>                  c -> [1, Rationals, 12, [[2, 5, c[1]], [2, 7, c[2]]], [[c[3]]]]);;
gap> List(lists, A -> IdGroup(DefiningGroupOfCyclotomicAlgebra(A))[2]);
[ 15, 16, 17, 18 ]
gap> factors := List(lists, DecomposeCyclotomicAlgebra);;
gap> Set(factors, pair -> List(pair, B -> B[2]));
[ [ CF(3), GaussianRationals ] ]
gap> List(factors, pair -> List(pair, B -> B[3][1]));
[ [ 2, 1 ], [ -2, 1 ], [ -2, -1 ], [ 2, -1 ] ]
gap> List(factors, pair -> CallFuncList(LocalIndicesOfTensorProductOfQuadraticAlgs, List(pair,
>      B -> LocalIndicesOfRationalQuaternionAlgebra(
>        ConvertQuadraticAlgToQuaternionAlg(B))))) = table;
true

# Section 3 has order 819 as the least with local index 3 at two primes. In those groups one element
# acts on both C7 and C13, so that neither prime ramifies in the crossed product.
gap> HasTwoPrimes := G -> [[7, 3], [13, 3]] in List(SkewPart(G), entry -> entry[3]);;
gap> [ForAny(AllSmallGroups(819), HasTwoPrimes),
>     ForAny(AllSmallGroups(819), HasTwoPrimes : route := "classical")];
[ false, false ]
gap> HasTwoPrimes(DirectProduct(SmallGroup(63, 1), SmallGroup(117, 1)));
true

# Where the paper needs care. Its steps at 2 give 2 here, but the centre has even local degree.
gap> LocalIndexAtTwo([1, NF(8, [1, 7]), 8, [2, 7, 4]]);
1

# Type (QD, q) can have X = Q8, if Q(chi) has even residue degree at 2.
gap> A := [1, NF(5, [1, 4]), 20, [[2, 11, 10], [2, 9, 5]], [[5]]];;
gap> G := DefiningGroupOfCyclotomicAlgebra(A);;
gap> IdGroup(Centralizer(SylowSubgroup(G, 2), SylowSubgroup(G, 5)));
[ 8, 4 ]
gap> [IsDyadicSchurGroup(G), LocalSchurIndices(A)[1],
>     LocalSchurIndices(A : route := "classical")[1]];
[ true, [ 2, 2 ], [ 2, 2 ] ]

# Linear, alternating and Mathieu groups
gap> SkewPart(SL(2, 5));
[ [ 1, NF(5,[ 1, 4 ]), [ [ infinity, 2 ] ] ], [ 2, Rationals, [ [ 3, 2 ], [ infinity, 2 ] ] ],
  [ 3, Rationals, [ [ 2, 2 ], [ infinity, 2 ] ] ] ]
gap> SkewPart(SL(2, 7));
[ [ 3, NF(8,[ 1, 7 ]), [ [ infinity, 2 ] ] ], [ 4, Rationals, [ [ 3, 2 ], [ infinity, 2 ] ] ] ]
gap> SkewPart(SL(2, 9));
[ [ 2, Rationals, [ [ 3, 2 ], [ infinity, 2 ] ] ], [ 2, Rationals, [ [ 3, 2 ], [ infinity, 2 ] ] ],
  [ 4, NF(5,[ 1, 4 ]), [ [ infinity, 2 ] ] ], [ 5, NF(8,[ 1, 7 ]), [ [ infinity, 2 ] ] ] ]
gap> WedderburnDecompositionString(Rationals, GL(2, 3));
"2 Q + M_2(Q) + M_2(Q(sqrt(-2))) + 2 M_3(Q) + M_4(Q)"
gap> WrongGroups(
>      Filtered(ReferenceRows("large-groups.g"), row -> row[1] in ["SL(2,5)", "SL(2,7)", "SL(2,9)",
>      "GL(3,3)", "AlternatingGroup(7)", "MathieuGroup(11)"]),
>        WedderburnDecompositionWithDivAlgParts);
[  ]
gap> Filtered([SL(2, 5), SL(2, 9), SmallGroup(240, 89)],
>             G -> DecompositionByInfo(Rationals,
>                                      G) <> WedderburnDecompositionWithDivAlgParts(Rationals, G));
[  ]
gap> RestoreSession();
