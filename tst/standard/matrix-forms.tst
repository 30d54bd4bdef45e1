# Any algebra as matrices over a division algebra.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/algebras.g");;
gap> ReadPackage("SchurIndices", "tst/matrix-forms.g");;
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> x := Indeterminate(Rationals);;

# Hidden in a mixed basis of a suborder
gap> Splits := function(r, right)
>      local A;
>      A := HiddenAlgebra(source, MatrixTable(r, right), 6);
>      return AreMatrixUnits(A, MatrixUnits(A), r) and IsOntoMatrices(A, r);
>    end;;
gap> List([1 .. 5], r -> Splits(r, [[[1]]]));
[ true, true, true, true, true ]
gap> List([[-10007, 0, 1], [23, 0, 1], [-2, 0, 0, 1], [1, 1, 1, 1, 1]], f -> Splits(2, FieldTable(f)));
[ true, true, true, true ]
gap> List([[-1, -1], [-1, 103]], pair -> Splits(2, QuaternionTable(pair[1], pair[2])));
[ true, true ]
gap> List([1, 2], r -> Splits(r, CyclicTable(source, 3, 7, 2)));
[ true, true ]

# In a basis of rational combinations, a maximal order is far too skew for floating point.
gap> List([[4, [[[1]]]], [2, QuaternionTable(-1, -7)], [2, FieldTable([-10007, 0, 1])]], function(pair)
>      local right;
>      right := MatrixTable(pair[1], pair[2]);
>      right := TableInBasis(right, RandomMat(source, Length(right), Length(right)));
>      return IsOntoMatrices(AlgebraOfTable(right), pair[1]);
>    end);
[ true, true, true ]

# The units are small, though the centre has a large discriminant.
gap> ForAll([2, 2, 3, 3], r -> ForAll(Concatenation(MatrixUnits(HiddenAlgebra(source,
>      MatrixTable(r, FieldTable([1000003, 0, 1])), 6))), e -> ForAll(ExtRepOfObj(e), c -> AbsInt(NumeratorRat(c)) < 10 ^ 4)));
true

# Split quaternion algebras that show no zero divisor
gap> List([[2, 7 * 17 * 10 ^ 30], [-1, 1000033 * 1000037], [-1, 10 ^ 40 + 121]],
>         pair -> IsOntoMatrices(QuaternionAlgebra(Rationals, pair[1], pair[2]), 2));
[ true, true, true ]
gap> List([CF(3), CF(5), Field(Sqrt(-2)), Field(Sqrt(-35))], F -> IsOntoMatrices(QuaternionAlgebra(F, -1, -1), 2));
[ true, true, true, true ]
gap> K := AlgebraicExtension(Rationals, x ^ 2 + 10007 * 4 - 1);;
gap> A := Algebras@SchurIndices.QuaternionAlgebra(K, -One(K), -One(K));;
gap> [IsOntoMatrices(A, 2), IsIdenticalObj(LeftActingDomain(Range(IsomorphismOntoMatrices(A))), K)];
[ true, true ]

# The kinds of D
gap> DivisionPart := A -> LeftActingDomain(Range(IsomorphismOntoMatrices(A)));;
gap> DivisionPart(Algebra(Rationals, [[[0, 1], [-1, -1]]]));
CF(3)
gap> D := DivisionPart(HiddenAlgebra(source, MatrixTable(2, QuaternionTable(-1, -1)), 6));;
gap> [IsQuaternionCollection(D), IsDivisionRing(D), List(Basis(D), y -> ExtRepOfObj(y * y)[1])];
[ true, true, [ 1, -1, -1, -1 ] ]
gap> SchurIndex(DivisionPart(AlgebraOfTable(CyclicTable(source, 3, 7, 2))));
3

# Semisimple algebras: a Hecke algebra, a twisted group algebra, and what the package builds
gap> flags := Action(SL(3, 2), RightTransversal(SL(3, 2), SylowSubgroup(SL(3, 2), 2)), OnRight);;
gap> ModulesOfAlgebra(Algebra(Rationals, IntertwinersOverField(flags, flags)));
[ 4, [ 1, 1, 2 ] ]
gap> ModulesOfAlgebra(BareGroupAlgebra(source, SL(2, 3)));
[ 8, [ 1, 2, 4, 4, 3 ] ]
gap> V := Group((1, 2), (3, 4));;
gap> twisted := CrossedProduct(Rationals, V, {A, g} -> IdentityMapping(Rationals),
>                              {A, g, h} -> (-1) ^ ((1 ^ g - 1) * (3 ^ h - 3)));;
gap> [ModulesOfAlgebra(twisted), IsOntoMatrices(twisted, 2)];
[ [ 2, [ 2 ] ], true ]
gap> List(WedderburnDecomposition(Rationals, DirectProduct(QuaternionGroup(8), SymmetricGroup(3))),
>         A -> Length(MatrixUnits(A))) = List(WedderburnDecompositionWithDivAlgParts(Rationals,
>                                             DirectProduct(QuaternionGroup(8), SymmetricGroup(3))), First);
true
gap> IsOntoMatrices(FullMatrixAlgebra(QuaternionAlgebra(Rationals, 2, 7), 2), 4);
true
gap> List(IrreducibleRepresentationsOverField(GroupRing(Rationals, SymmetricGroup(3))), IsAlgebraHomomorphism);
[ true, true, true ]

# Finite fields
gap> Over := {F, right} -> AlgebraByStructureConstants(F, Concatenation(List(TransposedMat(right), products ->
>      List(products, v -> Algebras@SchurIndices.Sparse(v * One(F)))), [0, Zero(F)]));;
gap> tower := AlgebraicExtension(GF(5), UnivariatePolynomial(GF(5), [3, 0, 1] * Z(5) ^ 0));;
gap> right := TableInBasis(MatrixTable(2, FieldTable([-2, 0, 0, 1])), Mixing(source, 12, 2));;
gap> List([GF(7), GF(49), GF(NextPrimeInt(2 ^ 70 + 40)), tower], F -> ModulesOfAlgebra(Over(F, right)) <> false);
[ true, true, true, true ]
gap> List([GF(7), GF(49)], F -> [IsOntoMatrices(Over(F, right), 2), Size(DivisionPart(Over(F, right)))]);
[ [ true, 343 ], [ true, 117649 ] ]
gap> ModulesOfAlgebra(Algebra(GF(5), RegularMatrices(SL(2, 3)) * Z(5) ^ 0));
[ 9, [ 1, 2, 2, 4, 3 ] ]
gap> IsOntoMatrices(Algebra(GF(2), GeneratorsOfGroup(SL(3, 4))), 3);
true

# One changed constant is noticed exactly if it spoils associativity.
gap> Set(Drawn(150, function(source)
>      local F, right, d, message;
>      F := GF(Random(source, [2, 3, 4]));
>      right := Random(source, [MatrixTable(2, [[[1]]]), FieldTable([0, 0, 0, 1]), FieldTable([1, 1, 1])]);
>      d := Length(right);
>      right := List(TableInBasis(right, Mixing(source, d, Random(source, 0, 1))) * One(F), MutableCopyMat);
>      right[Random(source, 1, d)][Random(source, 1, d)][Random(source, 1, d)] := Random(source, F);
>      message := ErrorMessage({} -> MatrixUnits(Over(F, right)));
>      return [ForAll(right, z -> ForAll([1 .. d], j -> right[j] * z = z[j] * right)),
>              PositionSublist(message, "not associative") <> fail];
>    end));
[ [ true, false ], [ false, true ] ]

# Components of group rings
gap> List([SL(2, 3), SL(2, 5), SmallGroup(63, 1), QuaternionGroup(16)], G -> HasComponentsOnto(Rationals, G));
[ true, true, true, true ]
gap> [HasComponentsOnto(CF(7), SL(2, 3)), HasComponentsOnto(CF(3), SmallGroup(40, 1))];
[ true, true ]
gap> G := SmallGroup(21, 1);; chi := First(Irr(G), chi -> chi[1] = 3);;
gap> List([GF(5), GF(2), tower], function(F)
>      local FG, iso, g;
>      FG := GroupRing(F, G);
>      iso := IsomorphismOntoMatrices(FG, chi);
>      g := G.1 ^ Embedding(G, FG);
>      return [Size(LeftActingDomain(Range(iso))), RespectsProducts(iso, GeneratorsOfAlgebra(FG)),
>              Image(iso, PreImagesRepresentative(iso, Image(iso, g))) = Image(iso, g)];
>    end);
[ [ 25, true, true ], [ 2, true, true ], [ 25, true, true ] ]

# What is refused
gap> MatrixUnits(Algebra(Rationals, [[[1, 0], [0, 2]]]));
Error, the algebra is not simple: its centre is not a field
gap> MatrixUnits(GroupRing(Rationals, G));
Error, the algebra is not simple: it has the augmentation ideal. A character <chi> may follow, and name a component
gap> PreImagesRepresentative(IsomorphismOntoMatrices(QuaternionAlgebra(Rationals, 1, 1)), [[E(3), 0], [0, 0]]);
fail
gap> RestoreSession();
