# Decompositions and representations over number fields from AlgebraicExtension.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/extensions.g");;
gap> K := WithRootOf(Rationals, [-2, 0, 1]);; r := RootOfDefiningPolynomial(K);;
gap> C := WithRootOf(Rationals, [-2, 0, 0, 1]);; c := RootOfDefiningPolynomial(C);;
gap> plus := WithRootOf(K, [-r, 0 * r, r ^ 0]);; minus := WithRootOf(K, [r, 0 * r, r ^ 0]);;
gap> hasGroupRings := not IsPackageLoaded("Wedderga", "");;  # That makes GAP's GroupRing fail over such a field.

# Abelian fields agree with their copies. The groups have the indices 2, 3 and 4.
gap> copies := [[WithRootOf(Rationals, [-1, -5, 1]), Field(Sqrt(29))], [WithRootOf(Rationals, [1, 1, 1]), CF(3)],
>               [WithRootOf(Rationals, [-1, -4, 4, 8]), NF(7, [6])], [WithRootOf(K, [1, 0, 1]), CF(8)],
>               [WithRootOf(CF(3), [-5, 0, 1]), NF(15, [4])]];;
gap> ForAll(copies, pair -> ForAll([SL(2, 5), SmallGroup(63, 1), SmallGroup(80, 3)],
>                                  G -> AgreesWithCopy(pair[1], pair[2], G)));
true
gap> ForAll(copies, pair -> RepresentationsAreOver(pair[1], SL(2, 3)));
true
gap> not hasGroupRings or ForAll(copies{[2, 4]}, pair -> UnitsAreOver(pair[1], SmallGroup(21, 1), 4)
>                                                        and UnitsAreOver(pair[1], SmallGroup(24, 3), 6));
true
gap> psi := Last(IrreducibleCharactersOverField(SmallGroup(63, 1), copies[2][1]));;
gap> [psi[1], SchurIndex(psi, copies[2][1])];
[ 18, 3 ]

# Other fields agree with the route through orders. The primes above 2 of the second differ.
gap> fields := [C, WithRootOf(Rationals, [2, -1, 0, 0, 1]), minus, WithRootOf(CF(4), [-2 - E(4), 0, 1])];;
gap> ForAll(fields, F -> ForAll([QuaternionGroup(8), DicyclicGroup(20)],
>                               G -> AgreesWithOrders(F, GroupRing(Rationals, G))));
true
gap> not hasGroupRings or ForAll([C, minus, copies[5][1]], F -> FormsAgree(F, SL(2, 3)));
true
gap> List([6, 7],
>         a -> Set(WedderburnDecomposition(WithRootOf(Rationals, [-a, 0, 0, 1]), SmallGroup(63, 1)), SchurIndex));
[ [ 1, 3 ], [ 1 ] ]
gap> List([fields[2], WithRootOf(Rationals, [2, 0, 0, 0, 1])], F ->
>         [IsIsomorphicGroupAlgebra(F, DihedralGroup(8), QuaternionGroup(8)),
>          IsIsomorphicGroupAlgebra(F, DihedralGroup(8), WithoutGroup(CharacterTable(QuaternionGroup(8))))]);
[ [ false, false ], [ true, true ] ]
gap> ForAll(Combinations([1 .. 14], 2), pair -> ForAll(copies{[1, 4]}, fields -> 1 = Length(Set(fields,
>           F -> IsIsomorphicGroupAlgebra(F, SmallGroup(40, pair[1]), SmallGroup(40, pair[2]))))));
true

# Neither a large conductor nor a high power of a prime in the discriminant is in the way.
gap> F := WithRootOf(Rationals, [-NextPrimeInt(10 ^ 30) * NextPrimeInt(10 ^ 31), 0, 1]);;
gap> IsDecompositionOver(F, 120, WedderburnDecompositionWithDivAlgParts(F, SL(2, 5)));
true
gap> F := WithRootOf(Rationals, [-2, 0, 0, 0, 0, 0, 0, 0, 1]);;
gap> IsDecompositionOver(F, Factorial(30), WedderburnDecompositionWithDivAlgParts(F, SymmetricGroup(30)));
true

# Algebras over a subfield. It matters how that lies in a centre, even in one that is split.
gap> Symbol := {F, a, b} -> Algebra(F, [[[0, 1, 0, 0], [a, 0, 0, 0], [0, 0, 0, 1], [0, 0, a, 0]],
>                                       [[0, 0, 1, 0], [0, 0, 0, -1], [b, 0, 0, 0], [0, -b, 0, 0]]] * One(F));;
gap> root := AlgebraWithOne(K, [[[0, 1], [r, 0]] * One(K)]);;
gap> List([plus, minus], F -> List([root, plus], A -> Length(WedderburnDecompositionWithDivAlgParts(F, A))));
[ [ 2, 2 ], [ 1, 1 ] ]
gap> uneven := OverTheRationals(Symbol(K, -1, r));; cubic := OverTheRationals(Symbol(C, -c, 5));;
gap> ForAll([[plus, Symbol(K, -1, r)], [minus, Symbol(K, -1, r)], [minus, root], [plus, uneven], [CF(8), uneven],
>            [C, cubic], [CF(3), cubic], [WithRootOf(C, [1, 0, 1]), Symbol(C, -c, 5)], [CF(12), CF(3)],
>            [CF(7), Symbol(Rationals, -1, -1)], [C, FullMatrixAlgebra(Rationals, 2)]],
>           pair -> AgreesWithOrders(pair[1], pair[2]));
true
gap> Set(WedderburnDecompositionWithDivAlgParts(Field(Sqrt(2)), uneven), entry -> Last(HasseInvariants(entry)));
[ [ infinity, [ 0, 1/2 ] ], [ infinity, [ 1/2, 0 ] ] ]
gap> List(WedderburnDecomposition(C, cubic), Dimension);
[ 4, 8 ]
gap> WedderburnDecompositionString(GF(2 ^ 6), FullMatrixAlgebra(GF(2), 3));
"M_3(GF(2^6))"
gap> WedderburnDecompositionWithDivAlgParts(GF(2 ^ 6), GF(16));
[ [ 1, 4096 ], [ 1, 4096 ] ]

# Hamilton's algebra ramifies at all four real places, and this one at two.
gap> a := Sqrt(2);; WedderburnDecompositionString(Field([a, Sqrt(3)]), Symbol(Field(a), -1, 1 + a));
"D(Q(zeta_24)^+; m_inf=2)"

# What is refused
gap> IrreducibleRepresentationsOverField(SL(2, 3), C);
Error, <F> must be abelian over the rationals for representations, and this nu\
mber field is not
gap> WedderburnDecompositionString(C, root);
Error, <F> must contain the field of the algebra, or be built on it by Algebra\
icExtension
gap> HasseInvariants(Last(WedderburnDecompositionWithDivAlgParts(C, QuaternionGroup(8))));
Error, the centre must be a field of cyclotomics here, and comes from Algebrai\
cExtension
gap> RestoreSession();
