# Inputs that a new user would try, in forms that the other tests do not have.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> Decomposed := WedderburnDecompositionString;; t := Indeterminate(Rationals);;
gap> Endomorphic := {arguments...} -> Decomposed(Algebra(Rationals, CallFuncList(IntertwinersOverField, arguments)));;

# An action keeps its fixed points
gap> S := SymmetricGroup(3);; points := Tuples([0, 1], 3);; G := Action(S, points, Permuted);;
gap> Set([Endomorphic(G, G), Endomorphic(ExternalSet(S, points, Permuted), ExternalSet(S, points, Permuted)),
>         Endomorphic(Group(GeneratorsOfGroup(G)), Group(GeneratorsOfGroup(G)), 8),
>         Endomorphic(ActionHomomorphism(S, points, Permuted), ActionHomomorphism(S, points, Permuted))]);
[ "M_2(Q) + M_4(Q)" ]
gap> Length(DecompositionOverField(ExternalOrbit(S, points, [0, 0, 1], Permuted)).basis);
3
gap> DecompositionOverField(S, 2);
Error, the degree <n> must be at least 3, the largest moved point

# Crossed products that the user builds
gap> C := Group((1, 2));;
gap> OverGaussians := a -> CrossedProduct(CF(4), C, {A, g} -> ANFAutomorphism(CF(4), SignPerm(g)),
>                                         {A, g, h} -> a ^ ((1 - SignPerm(g)) * (1 - SignPerm(h)) / 4));;
gap> List([-1, 1, 2, 3, -5], a -> IsDivisionRing(OverGaussians(a)));
[ true, false, false, true, true ]
gap> V := Group((1, 2), (3, 4));; Bits := g -> [1 ^ g - 1, 3 ^ g - 3];;
gap> List([[[1, 1], [0, 1]], [[0, 1], [0, 0]], [[1, 0], [0, 0]]], form -> IsDivisionRing(CrossedProduct(Rationals, V,
>         {A, g} -> IdentityMapping(Rationals), {A, g, h} -> (-1) ^ (Bits(g) * form * Bits(h)))));
[ true, false, false ]

# A large prime is proved, or refused
gap> LocalIndicesOfRationalSymbolAlgebra(-1, 2 ^ 521 - 1) = [[2, 2], [2 ^ 521 - 1, 2]];
true
gap> IsRefusal(ErrorMessage({} -> ResidueDegreeAtP(Rationals, 5, 2 ^ 2203 - 1)));
true
gap> F := FreeGroup(2);; G := F / [F.1 ^ 2, F.2 ^ 3, (F.1 * F.2) ^ 5];; Decomposed(Rationals, G);
"Q + M_3(Q(sqrt(5))) + M_4(Q) + M_5(Q)"
gap> StabChainOptions(TabulableImage@SchurIndices(G).group).random;
1000

# Finite fields
gap> List(IrreducibleRepresentationsOverField(CyclicGroup(4), GF(257)), rho -> Order(Source(rho).1 ^ rho));
[ 1, 4, 2, 4 ]
gap> K := AlgebraicExtension(GF(5), ConwayPolynomial(5, 2));;
gap> List([GF(65537), K], F -> CallFuncList(R -> IsOne(One(R) ^ ComponentHomomorphism(R, 2)), [GroupRing(F, S)]));
[ true, true ]
gap> z := Z(2 ^ 9);;
gap> Set([1 .. 20], i -> SchurIndex(Algebra(GF(2 ^ 9), [[[z ^ i, z ^ 0], [0 * z, z ^ 3]], [[0, 1], [1, 0]] * z ^ 0])));
[ 1 ]
gap> ForAll(IrreducibleRepresentationsOverField(SmallGroup(21, 1), K), rho -> IsIrreducibleOverField(rho)
>           and List(DecompositionOverField(rho).constituents, x -> x.multiplicity) = [1]);
true
gap> rho := IrreducibleRepresentationOverField(Irr(CyclicGroup(359))[2], GF(3) : anyPrime);;
gap> [IsIrreducibleOverField(rho), IsIrreducibleOverField(rho, GF(9)), Length(DecompositionOverField(rho : anyPrime).basis)];
[ true, true, 179 ]
gap> rho := IrreducibleRepresentationOverField(Irr(CyclicGroup(5))[2], GF(2));;
gap> List([1 .. 4], k -> IsIrreducibleOverField(rho, GF(2 ^ k)));
[ true, false, true, false ]

# Matrix groups over large fields
gap> Decomposed(Rationals, Group([[[Z(257 ^ 2) ^ ((257 ^ 2 - 1) / 6)]]]));
"2 Q + 2 Q(zeta_3)"
gap> p := First(2 ^ 89 + 5 + 6 * [0 .. 999], IsPrimeInt);; one := One(GF(p));;
gap> w := First(List([2 .. 50], a -> (a * one) ^ ((p - 1) / 3)), w -> w <> one);;
gap> Decomposed(Rationals, Group([[w, 0], [0, w ^ 2]] * one, [[0, 1], [-1, 0]] * one));
"2 Q + Q(i) + M_2(Q) + D(Q; m_3=2, m_inf=2)"
gap> i := Z(3 ^ 12) ^ ((3 ^ 12 - 1) / 4);; b := [[1, Z(3 ^ 12)], [0, 1]] * i ^ 0;;
gap> G := Group(([[i, 0], [0, -i]] * i ^ 0) ^ b, ([[0, 1], [-1, 0]] * i ^ 0) ^ b);;
gap> [Decomposed(Rationals, G), Z(3 ^ 12) * One(G) in G, -One(G) in G];
[ "4 Q + H(Q)", false, true ]
gap> L := AlgebraicExtension(Rationals, t ^ 2 + 1);; i := RootOfDefiningPolynomial(L);;
gap> Decomposed(Rationals, Group([[i, 0 * i], [0 * i, -i]], [[0, 1], [-1, 0]] * One(L)));
"4 Q + H(Q)"
gap> Decomposed(Rationals, Group([[i ^ 0, i], [0 * i, i ^ 0]]));
Error, <G> must be a finite group, and is infinite

# Large groups
gap> Length(WedderburnDecompositionWithDivAlgParts(Rationals, GL(1, 65537)));
17
gap> Length(Set([IsPcGroup, IsPermGroup],
>               form -> Decomposed(Rationals, WreathProduct(QuaternionGroup(form, 8), AlternatingGroup(5)))));
1
gap> IsIrreducibleOverField(SymmetricGroup(100));
false
gap> IsRefusal(ErrorMessage({} -> Length(DecompositionOverField(SymmetricGroup(100)).constituents[2].character)));
true

# Maximal orders of fields, and of our own components
gap> List([CF(5), AlgebraicExtension(Rationals, t ^ 3 - 19), WedderburnDecomposition(Rationals, SL(2, 5))[5]],
>         A -> Length(BasisOfMaximalOrder(A)));
[ 4, 3, 16 ]
gap> basis := BasisOfMaximalOrder(Field(Sqrt(5)));;
gap> DeterminantMat(List(basis, x -> List(basis, y -> Trace(Field(Sqrt(5)), x * y))));
5

# Quaternions
gap> H := QuaternionAlgebra(Rationals);; Decomposed(Algebra(Rationals, [[[H.2]], [[H.3]]]));
"H(Q)"
gap> s := Sqrt(1009);; A := QuaternionAlgebra(Field(s), 3 + s, 7 - 2 * s);;
gap> IsBrauerEquivalent(AsQuaternionAlgebra(A), A);
true
gap> primes := [NextPrimeInt(10 ^ 44), NextPrimeInt(3 * 10 ^ 44)];;
gap> L := AlgebraicExtension(Rationals, t ^ 3 - Product(primes));;
gap> A := Algebra(L, [[[0, 1, 0, 0], [-1, 0, 0, 0], [0, 0, 0, -1], [0, 0, 1, 0]],
>                     [[0, 0, 1, 0], [0, 0, 0, 1], [-7, 0, 0, 0], [0, -7, 0, 0]]] * One(L));;
gap> B := AsQuaternionAlgebra(A : knownPrimes := primes);; [Dimension(B), SchurIndex(B : knownPrimes := primes)];
[ 4, 2 ]

# The polynomial of a centre is no longer than that of the generator
gap> M := RandomMat(RandomSource(IsMersenneTwister, 1), 20, 20);;
gap> Length(Decomposed(Algebra(Rationals, [M]))) < 2 * Length(String(CharacteristicPolynomial(M)));
true

# Errors name their cause
gap> WedderburnDecompositionInfo(CF(4), H);
Error, <G> must be a group, and is an algebra, which WedderburnDecompositionWithDivAlgParts takes
gap> Decomposed(S, Rationals);
Error, <G> must be a group, and is a field: the two may be in the wrong order
gap> Decomposed(Algebra(Rationals, [[[0]]]));
"0"
gap> RestoreSession();
