# Any semisimple algebra: its components, its invariants and a maximal order.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/algebras.g");;
gap> ReadPackage("SchurIndices", "tst/extended/given-invariants.g");;
gap> source := RandomSource(IsMersenneTwister, 1);; x := Indeterminate(Rationals, 1);;
gap> Named := WedderburnDecompositionString;;

# Group algebras as bare matrices, in a random basis
gap> WrongGroups(Filtered(ReferenceRows("groups-1-127.g"), row -> row[1][1] in [1, 12, 16, 63] or row[1] = [80, 3]),
>      {F, G} -> WedderburnDecompositionWithDivAlgParts(BareGroupAlgebra(source, G)));
[  ]
gap> G := SL(2, 3);;
gap> Filtered([CF(3), Field(Sqrt(2)), GF(5), GF(49)], F -> Named(Algebra(F, RegularMatrices(G) * One(F))) <> Named(F, G));
[  ]

# Matrices over the quaternions, a rational representation, and an ideal
gap> H := [[[0, 1, 0, 0], [-1, 0, 0, 0], [0, 0, 0, 1], [0, 0, -1, 0]],
>          [[0, 0, 1, 0], [0, 0, 0, -1], [-1, 0, 0, 0], [0, 1, 0, 0]]];;
gap> Named(Algebra(Rationals, [KroneckerProduct([[1, 0], [0, 0]], H[1]), KroneckerProduct([[0, 1], [1, 1]], H[2])]));
"M_2(H(Q))"
gap> G := SmallGroup(63, 1);; chi := First(Irr(G), chi -> SchurIndex(chi) = 3);;
gap> A := Algebra(Rationals, GeneratorsOfGroup(Image(IrreducibleRepresentationOverField(chi, Rationals))));;
gap> [IsBrauerEquivalent(A, chi), LocalSchurIndices(A), SchurIndex(A, CF(7))];
[ true, [ [ 7, 3 ] ], 1 ]
gap> QG := GroupRing(Rationals, SymmetricGroup(4));;
gap> SortedList(List(PrimitiveCentralIdempotentsByCharacterTable(QG), e -> Named(Ideal(QG, [e]))));
[ "M_2(Q)", "M_3(Q)", "M_3(Q)", "Q", "Q" ]

# The simple ideals have their idempotents as ones
gap> for F in [Rationals, GF(5)] do
>      A := Algebra(F, RegularMatrices(DicyclicGroup(12)) * One(F));
>      ideals := WedderburnDecomposition(A);
>      Print(List(ideals, Dimension), Sum(ideals, One) = One(A), ForAll(ideals, I -> IsIdeal(A, I)), " ",
>            JoinStringsWithSeparator(List(ideals, Named), " + "), "\n");
>    od;
[ 1, 1, 2, 4, 4 ]truetrue Q + Q + Q(i) + M_2(Q) + D(Q; m_3=2, m_inf=2)
[ 1, 1, 1, 1, 4, 4 ]truetrue GF(5) + GF(5) + GF(5) + GF(5) + M_2(GF(5)) + M_2(\
GF(5))
gap> Named(Algebra(Rationals, List(H, m -> DirectSumMat(m, [[0]]))));
"H(Q)"
gap> WedderburnDecomposition(TrivialSubalgebra(A));
[  ]

# Crossed products name the primes of their centres, also over a larger field
gap> lists := [[1, CF(3), 21, [6, 19, 7]], [1, CF(4), 20, [4, 13, 5]], [1, NF(8, [1, 7]), 8, [2, 7, 4]]];;
gap> ListX(lists, [Rationals, CF(8), NF(13, [3])],
>          {A, F} -> HasseInvariants(UsersCrossedProduct(A), F) = HasseInvariants(A, F));
[ true, true, true, true, true, true, true, true, true ]
gap> A := AlgebraOfTable(CyclicTable(source, 4, 5, 6));;
gap> [HasseInvariants(A) = HasseInvariants([Rationals, CF(5), [6], 3]), Length(BasisOfMaximalOrder(A))];
[ true, 16 ]

# A twisted group algebra goes by a group, and agrees with its table
gap> Twisted := function(F, n, root)
>      local G, log;
>      G := AbelianGroup([n, n]);
>      log := g -> IndependentGeneratorExponents(G, g);
>      return CrossedProduct(F, G, {RG, g} -> IdentityMapping(F), {RG, g, h} -> root ^ (log(g)[2] * log(h)[1])
>                            * (-1) ^ (QuoInt(log(g)[1] + log(h)[1], n) + QuoInt(log(g)[2] + log(h)[2], n)));
>    end;;
gap> twisted := [Twisted(Rationals, 2, -1), Twisted(Rationals, 4, -1), Twisted(CF(3), 3, E(3)), Twisted(CF(4), 4, 1)];;
gap> List(twisted, A -> Named(A) = Named(AsAlgebra(LeftActingDomain(A), A)));
[ true, true, true, true ]
gap> [HasseInvariants(twisted[1]), Named(twisted[3])];
[ [ [ 2, [ 1/2 ] ], [ infinity, [ 1/2 ] ] ], "M_3(Q(zeta_3))" ]

# A small field of large conductor, and a field of large degree
gap> Symbol := {K, a, b} -> Algebra(K, [[[0, 1, 0, 0], [a, 0, 0, 0], [0, 0, 0, 1], [0, 0, a, 0]] * One(K),
>                                       [[0, 0, 1, 0], [0, 0, 0, -1], [b, 0, 0, 0], [0, -b, 0, 0]] * One(K)]);;
gap> s := Sqrt(79);;
gap> HasseInvariants(Symbol(Field(s), 1 + s, 2 - 3 * s)) = HasseInvariants(QuaternionAlgebra(Field(s), 1 + s, 2 - 3 * s));
true
gap> LocalSchurIndices(Symbol(CF(127), -1, -1));
[ [ 2, 2 ] ]

# Centres that are not abelian
gap> K := AlgebraicExtension(Rationals, x ^ 3 - 2);; r := RootOfDefiningPolynomial(K);;
gap> [Named(Symbol(K, -1, -1)), Named(Symbol(K, -r, 5), "latex")];
[ "D(Q[x]/(x^3-2); m_2=2, m_inf=2)", 
  "D(\\mathbb{Q}[x]/(x^{3}-2); m_{2}=2, m_{5}=2)" ]
gap> HasseInvariants(Symbol(K, -r, 5));
[ [ 2, [ 1/2 ] ], [ 5, [ 1/2, 0 ] ] ]
gap> List([CF(4), K, Field(Sqrt(2)), Field(Sqrt(-7))], F -> LocalSchurIndices(Symbol(K, -1, -1), F));
[ [  ], [ [ 2, 2 ], [ infinity, 2 ] ], [ [ infinity, 2 ] ], [ [ 2, 2 ] ] ]
gap> A := Symbol(K, -r, 5);; L := AlgebraicExtension(Rationals, x ^ 3 - 4);;
gap> List([AsQuaternionAlgebra(A), Symbol(K, 5, -r), Symbol(L, -2 / RootOfDefiningPolynomial(L), 5),
>          Symbol(K, -1, -1)], B -> IsBrauerEquivalent(A, B));
[ true, true, true, false ]
gap> [SchurIndex([A, A]), IsIdenticalObj(WedderburnDecompositionWithDivAlgParts(A)[1][2].Center, K)];
[ 1, true ]
gap> List([A, QuaternionAlgebra(Field(Sqrt(2)), -1, Sqrt(2))],
>         B -> HasseInvariants(WedderburnDecompositionWithDivAlgParts(B)[1]) = HasseInvariants(B));
[ true, true ]
gap> Filtered([1, 4, 5, 21, 33, 36, 51, 57], seed -> not AgreesWithPari(seed));
[  ]

# Maximal orders
gap> Filtered([[8, 4], [12, 1], [16, 9], [21, 1], [24, 3]], id -> not HasRightMaximalOrder(SmallGroup(id)));
[  ]
gap> A := AlgebraOfTable(CyclicTable(source, 6, 7, 2 ^ 8 * 45));;
gap> IsBasisOfMaximalOrder(A, BasisOfMaximalOrder(A), List(WedderburnDecompositionWithDivAlgParts(A), ComponentOfEntry));
true

# Matrices that span too much for a table of their own to pay: simple, with several components, and with a radical
gap> parts := CyclicGenerators(12, 13, 30);;
gap> matrices := InRandomBasis(source, [parts.u, parts.field[2]]);;
gap> LocalSchurIndices(Algebra(Rationals, matrices));
[ [ 2, 12 ], [ 3, 3 ], [ 5, 4 ], [ 13, 6 ] ]
gap> Named(BareGroupAlgebra(source, SL(2, 5))) = Named(GroupRing(Rationals, SL(2, 5)));
true
gap> parts := CyclicGenerators(6, 7, 30);;
gap> A := Algebra(Rationals, List([parts.u, parts.field[2]], x -> KroneckerProduct(x, [[1, 1], [0, 1]])));;
gap> SplitString(ErrorMessage({} -> Named(A)), ".")[1];
"Error, the algebra is not semisimple: its radical has dimension 36"

# The large primes of a bad basis are not factored, and those that matter are named
gap> p := NextPrimeInt(10 ^ 40);; q := NextPrimeInt(10 ^ 45);;
gap> T := Mixing(source, 16, 2);; T[2] := p * q * T[2];; T[5] := T[5] / (p * q + 2);;
gap> table := CyclicTable(source, 4, 5, 6);;
gap> List([AlgebraOfTable(TableInBasis(table, T)), Algebra(Rationals, List(table, m -> m ^ T))],
>         A -> HasseInvariants(A) = HasseInvariants(AlgebraOfTable(table)));
[ true, true ]
gap> PositionSublist(ErrorMessage({} -> SchurIndex(Symbol(Rationals, -1, p * q))), String(p * q)) <> fail;
true
gap> HasseInvariants(Symbol(Rationals, 7, p * q) : knownPrimes := [p]) = HasseInvariants([Symbol(Rationals, 7, p), Symbol(Rationals, 7, q)]);
true

# A radical, also where the commutant has none
gap> Display(ErrorMessage({} -> Named(Algebra(CF(4), [[[1, E(4)], [0, 1]]]))));
Error, the algebra is not semisimple: its radical has dimension 1. The quotien\
t is A / RadicalOfAlgebra(A)
gap> A := Algebra(Rationals, [DiagonalMat([1 .. 7]), List([1 .. 7], i -> List([1 .. 7], j -> Maximum(0, j - i)))]);;
gap> SplitString(ErrorMessage({} -> Named(A)), ".")[1];
"Error, the algebra is not semisimple: its radical has dimension 21"
gap> Named(A / RadicalOfAlgebra(A));
"7 Q"
gap> RestoreSession();
