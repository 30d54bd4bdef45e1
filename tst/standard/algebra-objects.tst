# Algebras as GAP objects are read from their multiplication.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> state := State(GlobalMersenneTwister);;
gap> hamilton := [[2, 2], [infinity, 2]];;
gap> Reason := A -> SplitString(ReplacedString(ErrorMessage({} -> SchurIndex(A)), " for the", "."), ".")[1];;

# The algebra with the basis T * Basis(A), by structure constants
gap> InBasis := {A, T} -> AlgebraByStructureConstants(LeftActingDomain(A),
>      StructureConstantsTable(Basis(A, List(T, row -> LinearCombination(Basis(A), row)))));;
gap> Copy := A -> InBasis(A, IdentityMat(Dimension(A), LeftActingDomain(A)));;

# Subalgebras have the family of the whole, and their own class
gap> b := Basis(QuaternionAlgebra(CF(4), -1, -1));;
gap> A := Algebra(Rationals, [b[1], E(4) * b[2], b[3]]);;
gap> [LocalSchurIndices(A), LocalIndicesOfRationalQuaternionAlgebra(A), HasseInvariants(A)];
[ [  ], [  ], [  ] ]
gap> IsRationalQuaternionAlgebraADivisionRing(A);
false
gap> LocalSchurIndices(Algebra(Rationals, [b[2], b[3]])) = hamilton;
true
gap> LocalSchurIndices(Algebra(Rationals, [b[2], b[3], E(4) * b[1]]));
[  ]
gap> LocalSchurIndices(Algebra(Rationals, [b[2]]));
[  ]
gap> Reason(Algebra(Rationals, [b[2], E(4) * b[1]]));
"Error, the algebra is not simple: its centre is not a field"
gap> c := Basis(QuaternionAlgebra(Field(Sqrt(3)), -1, -1));;
gap> LocalSchurIndices(Algebra(Rationals, [c[2], Sqrt(3) * c[3]]));
[ [ 3, 2 ], [ infinity, 2 ] ]
gap> LocalSchurIndices(Algebra(Rationals, [c[2], Sqrt(3) * c[1]]));
[  ]
gap> ConvertQuaternionAlgToQuadraticAlg(Algebra(Rationals, [c[2]]));
Error, <A> must be a quaternion algebra, and has dimension 1 over its centre

# What the package builds
gap> SchurIndex(WedderburnDecompositionAsSCAlgebras(GroupRing(Rationals, QuaternionGroup(8)))[5]);
2
gap> Filtered([SL(2, 3), SmallGroup(48, 15), SmallGroup(63, 1), SmallGroup(80, 3)], G ->
>      List(WedderburnDecompositionAsSCAlgebras(Rationals, G), LocalSchurIndices)
>      <> List(WedderburnDecompositionWithDivAlgParts(Rationals, G), LocalSchurIndices));
[  ]
gap> A := [1, CF(3), 21, [6, 19, 7]];;
gap> [HasseInvariants(CyclotomicAlgebraAsSCAlgebra(A)), SchurIndex(CyclotomicAlgebraAsSCAlgebra(A), CF(7))];
[ [ [ 7, [ 2/3, 1/3 ] ] ], 1 ]
gap> entry := Last(WedderburnDecompositionWithDivAlgParts(Rationals, QuaternionGroup(8)));;
gap> List([entry, entry[2]], x -> IsBrauerEquivalent(x, QuaternionAlgebra(Rationals, -1, -1)));
[ true, true ]
gap> Display(ErrorMessage({} -> HasseInvariants(CyclotomicAlgebraWithDivAlgPart(A))));
Error, local indices above 2 do not determine an algebra; take it from WedderburnDecompositionInfo
gap> HasseInvariants([1, rec(Center := Rationals, LocalIndices := [[2, 2]])]);
Error, no algebra over this centre has the local indices [ [ 2, 2 ] ]

# Fields and full matrix algebras
gap> x := Indeterminate(Rationals, 1);;
gap> K := AlgebraicExtension(Rationals, x ^ 2 - 2);; root := RootOfDefiningPolynomial(K);;
gap> cubic := AlgebraicExtension(Rationals, x ^ 3 - 2);;
gap> F25 := AlgebraicExtension(GF(5), Indeterminate(GF(5)) ^ 2 - 2);;
gap> Set([Rationals, CF(7), AsField(CF(4), CF(20)), K, cubic, GF(4), F25], F ->
>      [SchurIndex(F), HasseInvariants(FullMatrixAlgebra(F, 3)),
>       IsBrauerEquivalent(F, FullMatrixAlgebra(F, 2))]);
[ [ 1, [  ], true ] ]
gap> [IsBrauerEquivalent(K, Field(Sqrt(2))), IsBrauerEquivalent(F25, GF(25)),
>     IsBrauerEquivalent(cubic, AlgebraicExtension(Rationals, x ^ 3 - 4))];
[ true, true, true ]
gap> Returns(IsBrauerEquivalent, [cubic, AlgebraicExtension(Rationals, x ^ 3 - 3)]);
false
gap> IsBrauerEquivalent(GF(5), F25);
Error, the algebras must have one centre, and have GF(5) and GF(25)
gap> List([Algebra(Rationals, [E(5)]), Algebra(Rationals, [root]), FullMatrixAlgebra(Rationals, 40),
>      Algebra(Rationals, E(4) * GeneratorsOfAlgebra(FullMatrixAlgebra(Rationals, 3))),
>      Copy(FullMatrixAlgebra(GF(4), 2)), Copy(FullMatrixAlgebra(F25, 2)), QuaternionAlgebra(GF(7)),
>      FullMatrixAlgebra(QuaternionAlgebra(Rationals), 2)], SchurIndex);
[ 1, 1, 1, 1, 1, 1, 1, 2 ]
gap> HasseInvariants([Rationals, Rationals, QuaternionAlgebra(Rationals)]);
[ [ 2, [ 1/2 ] ], [ infinity, [ 1/2 ] ] ]

# Dimension 4 over the centre: matrices, and ideals of a group algebra
gap> Dicyclic := n -> Algebra(Rationals, [[[E(n), 0], [0, 1 / E(n)]], [[0, 1], [-1, 0]]]);;
gap> LocalSchurIndices(Dicyclic(4)) = hamilton;
true
gap> Filtered([6, 8, 10, 12, 14], n -> not ForAll([Dicyclic(n), Copy(Dicyclic(n))],
>      A -> IsBrauerEquivalent(A, [1, NF(n, [-1]), n, [2, -1, n / 2]])));
[  ]
gap> LocalSchurIndices(Algebra(Rationals, [[[1, 0], [0, -1]] * root, [[0, 1], [3, 0]] * root ^ 0]));
[ [ 2, 2 ], [ 3, 2 ] ]
gap> QG := GroupRing(Rationals, QuaternionGroup(8));;
gap> z := First(UnderlyingMagma(QG), g -> Order(g) = 2) ^ Embedding(UnderlyingMagma(QG), QG);;
gap> LocalSchurIndices(Ideal(QG, [One(QG) - z])) = hamilton;
true

# Crossed products: the package's own, and a user's, whose coefficients are not central
gap> Filtered([SL(2, 3), SmallGroup(63, 1)], G ->
>      List(WedderburnDecomposition(GroupRing(Rationals, G)), HasseInvariants)
>      <> List(WedderburnDecompositionInfo(GroupRing(Rationals, G)), HasseInvariants));
[  ]
gap> Crossed := {L, a} -> CrossedProduct(L, Group((1, 2)), {RG, g} -> ANFAutomorphism(L, SignPerm(g)),
>                                        {RG, g, h} -> a ^ Minimum(Order(g) - 1, Order(h) - 1));;
gap> List([Crossed(CF(4), 3), Crossed(CF(4), 2), Crossed(CF(5), -1)], LocalSchurIndices);
[ [ [ 2, 2 ], [ 3, 2 ] ], [  ], [ [ infinity, 2 ] ] ]
gap> SchurIndex(CrossedProduct(GF(9), Group((1, 2)), {RG, g} -> FrobeniusAutomorphism(GF(9)) ^ (Order(g) - 1),
>                              {RG, g, h} -> Z(3) ^ 0));
1

# A centre that is a field in its own right
gap> c := Basis(QuaternionAlgebra(Field(Sqrt(2)), -1, Sqrt(2)));;
gap> pair := [Algebra(Rationals, [c[2], c[3]]), QuaternionAlgebra(Field(Sqrt(2)), -1, -Sqrt(2))];;
gap> [IsBrauerEquivalent(pair[1], pair[2]), IsBrauerEquivalent(Copy(pair[1]), pair[2])];
[ false, true ]
gap> Returns(HasseInvariants, [[Copy(pair[1]), pair[2]]]);
false
gap> Symbol := {a, b} -> Algebra(K, [[[0, 1, 0, 0], [a, 0, 0, 0], [0, 0, 0, 1], [0, 0, a, 0]] * One(K),
>                                    [[0, 0, 1, 0], [0, 0, 0, -1], [b, 0, 0, 0], [0, -b, 0, 0]] * One(K)]);;
gap> [IsBrauerEquivalent(Symbol(-1, root), Symbol(-1, -root)), IsBrauerEquivalent(Symbol(-1, root), pair[1]),
>     IsBrauerEquivalent(Symbol(-1, root), pair[2])];
[ false, true, true ]
gap> HasseInvariants([Symbol(-1, root), Symbol(-1, -root)]);
[ [ infinity, [ 1/2, 1/2 ] ] ]
gap> WithCenter := f -> Algebra(Rationals, Concatenation([KroneckerProduct(IdentityMat(2), CompanionMat(f))],
>      List(GeneratorsOfAlgebra(Dicyclic(4)), g -> KroneckerProduct(g, IdentityMat(Degree(f))))));;
gap> List([x ^ 2 + 7, x ^ 2 + 3, x ^ 3 - 3 * x + 1], f -> LocalSchurIndices(WithCenter(f)));
[ [ [ 2, 2 ] ], [  ], [ [ 2, 2 ], [ infinity, 2 ] ] ]

# A random change of basis keeps the invariants, over the centre and over the rationals
gap> RandomChange := function(source, A)
>      local T;
>      repeat
>        T := List(Basis(A), u -> List(Basis(A), v -> RandomScalar(source, LeftActingDomain(A))));
>      until RankMat(T) = Length(T);
>      return InBasis(A, T);
>    end;;
gap> results := Drawn(30, function(source)
>      local K, A;
>      K := Random(source, [Rationals, Rationals, CF(3), CF(4), NF(5, [4]), NF(7, [6]), CF(8)]);
>      A := QuaternionAlgebra(K, RandomScalar(source, K), RandomScalar(source, K));
>      return List([A, RandomChange(source, A)], HasseInvariants);
>    end);;
gap> [Number(results, pair -> pair[1] <> pair[2]), Number(results, pair -> pair[1] <> []) > 15];
[ 0, true ]
gap> Set(Drawn(4, function(source)
>      local K, A, B;
>      K := Random(source, [CF(3), NF(5, [4])]);
>      A := QuaternionAlgebra(K, RandomScalar(source, K), RandomScalar(source, K));
>      B := Algebra(Rationals, ListX(Basis(K), Basis(A), \*));
>      return [HasseInvariants(Copy(B)) = HasseInvariants(RandomChange(source, B)),
>              IsBrauerEquivalent(Copy(B), A)];
>    end));
[ [ true, true ] ]

# No discriminant is factored, however large the change is
gap> T := Drawn(4, source -> List([1 .. 4], i -> Random(source, 1, 10 ^ 50)));;
gap> LocalSchurIndices(InBasis(QuaternionAlgebra(Rationals, -1, 7 * 11), T));
[ [ 7, 2 ], [ 11, 2 ] ]

# Algebras that are not simple, or not supported
gap> Perform([QG, TrivialSubalgebra(QG), QuaternionAlgebra(GF(2)), Algebra(Rationals, [[[0, 1], [0, 0]]]),
>      Algebra(Rationals, [[[1, 1], [0, 2]], [[1, 0], [0, 0]]]), Algebra(GF(3), [[[1, 0], [0, 2]] * Z(3)]),
>      OctaveAlgebra(Rationals), FullMatrixLieAlgebra(Rationals, 2),
>      PolynomialRing(Rationals, 1), Integers, Cyclotomics, Dicyclic(521),
>      QuaternionAlgebra(Rationals, Sqrt(2), 1)], function(A) Display(Reason(A)); end);
Error, the algebra is not simple: it has the augmentation ideal
Error, the algebra is not simple: it is zero
Error, the algebra is not semisimple: its radical has dimension 3
Error, the algebra is not semisimple: its radical has dimension 1
Error, the algebra is not semisimple: its radical has dimension 1
Error, the algebra is not simple: its centre is not a field
Error, the algebra is not associative: (xy)z and x(yz) differ
Error, the algebra is not associative: (xy)z and x(yz) differ
Error, the algebra is not supported: GAP knows no finite basis of it
Error, the algebra is not supported: it is not an algebra over a field
Error, the algebra is not supported: its scalars are neither a number field nor a finite field
Error, the algebra is not supported: its matrices span a dimension past 1024
Error, the structure constants of the algebra must lie in its field Rationals

# Entries whose square roots are abelian, or are not
gap> K := Field(Sqrt(5), Sqrt(13));;
gap> HasseInvariants(QuaternionAlgebra(K, 1 + Sqrt(5), 2 + Sqrt(13)));
[ [ 2, [ 0, 1/2 ] ], [ infinity, [ 0, 1/2, 0, 0 ] ] ]
gap> A := QuaternionAlgebra(K, (5 + 2 * Sqrt(5)) * (1 + Sqrt(13)) ^ 2, 2 + Sqrt(13));;
gap> ConvertQuaternionAlgToQuadraticAlg(A)[2] = Field(Sqrt(13), EY(20));
true

# A fractional size with no smaller crossed product. In dimension 4, the class is read back.
gap> lists := [[1/2, NF(8, [1, 7]), 24, [[2, 17, 15], [2, 7, 8]], [[7]]],
>              [1/10, NF(5, [1, 4]), 150, [[10, 79, 25], [2, 149, 0]], [[149]]],
>              [1/2, NF(104, [1, 5, 21, 25]), 104, [4, 5, 78]]];;
gap> List(lists, A -> IsBrauerEquivalent(A, Copy(CyclotomicAlgebraAsSCAlgebra(A))));
[ true, true, true ]
gap> A := CyclotomicAlgebraAsSCAlgebra([1/2, CF(3), 21, [6, 19, 7]]);;
gap> [Dimension(A), Dimension(Centre(A)), IsAssociative(A), SchurIndex(A)];
[ 9, 1, true, 3 ]

# The user's random state is as it was
gap> Reset(GlobalMersenneTwister, state);;
gap> List([pair[1], Algebra(F25, [[[0, 1], [1, 0]], [[1, 0], [0, 2]]] * One(F25)),
>          QuaternionAlgebra(Rationals, -1, (2 ^ 61 - 1) * (2 ^ 31 - 1))], SchurIndex);
[ 2, 1, 2 ]
gap> State(GlobalMersenneTwister) = state;
true
gap> RestoreSession();
