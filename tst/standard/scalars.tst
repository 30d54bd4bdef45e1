# Number fields that are not abelian, and finite fields, however they were built.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> x := Indeterminate(Rationals, 1);; Over := f -> AlgebraicExtension(Rationals, f);;
gap> G := QuaternionGroup(8);; chi := FaithfulCharacter(G);;
gap> List([x ^ 3 - 2, x ^ 4 - x + 2, x ^ 4 + 2, 2 * x ^ 3 - 3], f -> LocalSchurIndices(chi, Over(f)));
[ [ [ 2, 2 ], [ infinity, 2 ] ], [ [ 2, 2 ] ], [  ], [ [ 2, 2 ], [ infinity, 2 ] ] ]

# Each kind of object, and each function
gap> F := Over(x ^ 4 - x + 2);; A := [1, Rationals, 4, [2, 3, 2]];;
gap> Set([A, [Rationals, CF(4), [-1]], QuaternionAlgebra(Rationals), CyclotomicAlgebraWithDivAlgPart(A),
>         CyclotomicAlgebraAsSCAlgebra(A), [chi, Rationals]], y -> LocalSchurIndices(y, F));
[ [ [ 2, 2 ] ] ]
gap> [LocalSchurIndices(chi, F : route := "classical"), SchurIndex(chi, F), SchurIndexByCharacter(F, G, chi),
>     SchurIndexBounds(chi, F), Set(SchurIndicesOfCharacters(G, Over(x ^ 4 + 2)))];
[ [ [ 2, 2 ] ], 2, 2, [ 2, 2 ], [ 1 ] ]
gap> Returns(HasseInvariants, [chi, F]);
false

# A field of cyclotomics that knows only its generators
gap> List([E(3), Sqrt(-7)], z -> SchurIndex(chi, FieldOverItselfByGenerators([z])));
[ 1, 2 ]

# Towers and subfields
gap> K := Over(x ^ 3 - 2);;
gap> LocalSchurIndices(chi, AlgebraicExtension(K, Indeterminate(K) ^ 2 + 7));
[ [ 2, 2 ] ]
gap> LocalSchurIndices(chi, AlgebraicExtension(CF(3), Indeterminate(CF(3)) ^ 3 - 2));
[  ]
gap> root := RootOfDefiningPolynomial(Over(x ^ 6 + 2));;
gap> List([root ^ 2, root ^ 3], generator -> SchurIndex(chi, Field(generator)));
[ 2, 1 ]
gap> SchurIndex(chi, AlgebraicExtensionNC(Rationals, x ^ 4 - 4));
Error, the field must come from an irreducible polynomial, and does not

# An abelian field gives the same, whichever way it is built
gap> skew := Filtered(List(ReferenceRows("algebras.g"){[1 .. 150]}, row -> row[1]), A -> SchurIndex(A) > 1);;
gap> results := Drawn(25, function(source)
>      local A, F;
>      A := Random(source, skew);
>      F := RandomField(source);
>      return List([Rationals, F, Over(MinimalPolynomial(Rationals, PrimitiveElement(F)))],
>                  scalars -> LocalSchurIndices(A, scalars));
>    end);;
gap> [Number(results, row -> row[2] <> row[3]), Number(results, row -> row[1] <> row[2]) > 5];
[ 0, true ]

# The degree of the centre costs nothing
gap> List([x ^ 3 - 2, x ^ 4 - 2003, x ^ 4 + 2003],
>         f -> LocalSchurIndices([1, NF(2003, [-1]), 4006, [2, -1, 2003]], Over(f)));
[ [ [ 2003, 2 ], [ infinity, 2 ] ], [ [ infinity, 2 ] ], [  ] ]

# Primes above p that differ: the answer can depend on the compositum
gap> K := Field(Sqrt(2));; A := QuaternionAlgebra(K, -1, Sqrt(2));; y := Indeterminate(K);;
gap> List([y ^ 2 - Sqrt(2), y ^ 2 + Sqrt(2)], f -> LocalSchurIndices(A, AlgebraicExtension(K, f)));
[ [  ], [ [ infinity, 2 ] ] ]
gap> LocalSchurIndices(A, Over(x ^ 3 - 2));
[ [ 2, 2 ], [ infinity, 2 ] ]
gap> Display(ErrorMessage({} -> LocalSchurIndices(A, Over(x ^ 4 - 2))));
Error, the local indices depend on how <F> meets the centre; build <F> as an extension of NF(8,[ 1, 7 ])
gap> A := [CF(4), CF(12), [2 - E(4)]];; y := Indeterminate(CF(4));;
gap> List([2 - E(4), 2 + E(4)], a -> LocalSchurIndices(A, AlgebraicExtension(CF(4), y ^ 2 - a)));
[ [  ], [ [ 5, 2 ] ] ]

# Finite fields
gap> F25 := AlgebraicExtension(GF(5), Indeterminate(GF(5)) ^ 2 - 2);;
gap> F625 := AlgebraicExtension(F25, Indeterminate(F25) ^ 2 - RootOfDefiningPolynomial(F25));;
gap> WedderburnDecompositionString(GF(3), G);
"4 GF(3) + M_2(GF(3))"
gap> H := SmallGroup(39, 1);;
gap> List([GF(5), F25, AsField(GF(5), GF(25)), F625, Integers mod 65537],
>         F -> WedderburnDecompositionString(F, H));
[ "GF(5) + GF(5^2) + M_3(GF(5^4))", "3 GF(5^2) + 2 M_3(GF(5^4))", "3 GF(5^2) + 2 M_3(GF(5^4))",
  "3 GF(5^4) + 4 M_3(GF(5^4))", "GF(65537) + GF(65537^2) + 2 M_3(GF(65537^2))" ]
gap> Print(WedderburnDecompositionString(GF(2), CyclicGroup(3), "latex"), "\n");
\mathbb{F}_{2} \oplus \mathbb{F}_{2^{2}}
gap> Set([GF(3), F25], F -> [SchurIndex(chi, F), SchurIndexByCharacter(F, G, chi), LocalSchurIndices(chi, F),
>      HasseInvariants(chi, F), SchurIndexBounds(chi, F), Set(SchurIndicesOfCharacters(G, F))]);
[ [ 1, 1, [  ], [  ], [ 1, 1 ], [ 1 ] ] ]
gap> DisplaySchurIndices(CharacterTable("Cyclic", 3), GF(2));
chi  degree  field    ind  index  local indices
X.1       1  GF(2)      +      1
X.2       1  GF(2^2)    o      1
X.3       1  GF(2^2)    o      1
gap> ExplainSchurIndex(chi, GF(3));
Character 5 has degree 2 and field Q. Its Schur index over GF(3) is 1.
A finite division algebra is a field (Wedderburn).
gap> IsIsomorphicGroupAlgebra(F25, G, DihedralGroup(8));
true

# The functions on components agree
gap> AsPair := function(A)
>      if IsField(A) then return [1, Size(A)]; fi;
>      return [RootInt(Dimension(A)), Size(LeftActingDomain(A))];
>    end;;
gap> Filtered([GF(2), GF(5), F25, GF(49)], function(F)
>      local pairs, positions;
>      pairs := WedderburnDecompositionInfo(GroupRing(F, H));
>      positions := GaloisRepsOfCharacters(F, H);
>      return Set([SortedList(List(positions, n -> SimpleComponentOfGroupRingByCharacter(F, H, n))),
>                  SortedList(List(positions, n -> AsPair(SimpleComponentByCharacterAsSCAlgebra(F, H, n)))),
>                  List(WedderburnDecompositionAsSCAlgebras(GroupRing(F, H)), AsPair),
>                  List(pairs, pair -> AsPair(CyclotomicAlgebraAsSCAlgebra(pair)))]) <> [pairs]
>             or Set(pairs, SchurIndex) <> [1];
>    end);
[  ]

# A character of defect zero has a component, and another has none
gap> SimpleComponentOfGroupRingByCharacter(GF(3), H, FaithfulCharacter(H));
[ 3, 3 ]
gap> Display(ErrorMessage({} -> SchurIndex(chi, GF(2))));
Error, character 5 has no simple component over <F>: the characteristic 2 divides |G|/chi(1)
gap> SchurIndex(QuaternionAlgebra(Rationals), GF(3));
Error, <F> must have the characteristic of the algebra, which is 0
gap> SchurIndex([2, 9], Rationals);
Error, <F> must have the characteristic of the algebra, which is 3
gap> RestoreSession();
