gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;

# Equal local indices, different classes
gap> A := [1, CF(3), 273, [[6, 157, 91], [12, 106, 91]], [[0]]];;
gap> B := [1, CF(3), 273, [[6, 157, 91], [12, 106, 182]], [[0]]];;
gap> List([A, B], LocalSchurIndices);
[ [ [ 7, 3 ], [ 13, 3 ] ], [ [ 7, 3 ], [ 13, 3 ] ] ]
gap> List([A, B], AtStandardPrimes);
[ [ [ 7, 1/3 ], [ 13, 1/3 ] ], [ [ 7, 1/3 ], [ 13, 2/3 ] ] ]
gap> IsBrauerEquivalent(A, B);
false
gap> HasseInvariants([A, B]);
[ [ 7, [ 2/3, 1/3 ] ] ]

# Isomorphism of group algebras
gap> List([Rationals, Field(Sqrt(-7)), CF(4)],
>         F -> IsIsomorphicGroupAlgebra(F, DihedralGroup(8), QuaternionGroup(8)));
[ false, false, true ]
gap> IsIsomorphicGroupAlgebra(Rationals, SmallGroup(27, 3), SmallGroup(27, 4));
true
gap> IsIsomorphicGroupAlgebra(Rationals, CyclicGroup(2), CyclicGroup(3));
false

# Two groups whose algebras differ in nothing but their invariants
gap> K := NF(273, [22, 79]);;
gap> groups := List([91, 182], c ->
>      DefiningGroupOfCyclotomicAlgebra([1, K, 273, [[3, 79, 91], [3, 22, c]], [[0]]]));;
gap> WedderburnDecompositionString(Rationals, groups[1]) = WedderburnDecompositionString(Rationals,
>                                                                                        groups[2]);
true
gap> IsIsomorphicGroupAlgebra(Rationals, groups[1], groups[2]);
false

# A character has the class of its list, and sigma_t multiplies its invariants by t
gap> Moved := {invariants, t} ->
>      List(invariants, pair -> [pair[1], List(t * pair[2], x -> x - Int(x))]);;
gap> skew := Concatenation(
>      List([SmallGroup(63, 1), SmallGroup(80, 3), SmallGroup(275, 1), SL(2, 5)],
>                               G -> Filtered(Irr(G), chi -> SchurIndex(chi) > 1)));;
gap> Set(skew, SchurIndex);
[ 2, 3, 4, 5 ]
gap> ForAll(skew, chi -> HasseInvariants(chi) =
>      HasseInvariants(
>        SimpleAlgebraByCharacterInfo(GroupRing(Rationals, UnderlyingGroup(chi)), chi)));
true
gap> ForAll(skew, chi -> ForAll([13, 17, 19, 23],
>      t -> HasseInvariants(GaloisCyc(chi, t)) = Moved(HasseInvariants(chi), t)));
true

# Cyclic algebras: the sign, the generator, and primes above p that differ
gap> HasseInvariants([Rationals, CF(5), [2]]);
[ [ 2, [ 1/4 ] ], [ 5, [ 3/4 ] ] ]
gap> HasseInvariants([Rationals, CF(5), [2], 3]);
[ [ 2, [ 3/4 ] ], [ 5, [ 1/4 ] ] ]
gap> HasseInvariants([CF(4), CF(12), [2 - E(4)]]);
[ [ 3, [ 1/2 ] ], [ 5, [ 1/2, 0 ] ] ]
gap> HasseInvariants([CF(4), CF(12), [1 / (2 + E(4))]]);
[ [ 3, [ 1/2 ] ], [ 5, [ 0, 1/2 ] ] ]
gap> HasseInvariants([Rationals, Rationals, [7]]);
[  ]

# Quaternion algebras over number fields
gap> K := Field(Sqrt(2));;
gap> HasseInvariants(QuaternionAlgebra(K, -1, Sqrt(2)));
[ [ 2, [ 1/2 ] ], [ infinity, [ 0, 1/2 ] ] ]
gap> IsBrauerEquivalent(QuaternionAlgebra(K, -2 - Sqrt(2), Sqrt(2) - 5),
>                       [K, NF(16, [1, 7]), [Sqrt(2) - 5]]);
true
gap> IsBrauerEquivalent(QuaternionAlgebra(Rationals, -1, -1),
>                       FaithfulCharacter(QuaternionGroup(8)));
true

# A large stabiliser, and large entries
gap> HasseInvariants([Rationals, Field(Sqrt(-3011)), [-1]]);
[ [ 3011, [ 1/2 ] ], [ infinity, [ 1/2 ] ] ]
gap> LocalIndicesOfRationalSymbolAlgebra(-1, (2 ^ 127 - 1) / 10 ^ 40) = [[2, 2], [2 ^ 127 - 1, 2]];
true
gap> LocalSchurIndices(QuaternionAlgebra(CF(3), 2 ^ 89 - 1, 3 + E(3)));
[ [ 2, 2 ], [ 7, 2 ], [ 618970019642690137449562111, 2 ] ]
gap> RestoreSession();
