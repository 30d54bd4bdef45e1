# Modules whose groups are too large for characters, modules of algebras, and characteristics that divide the order.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/splitting.g");;
gap> ReadPackage("SchurIndices", "tst/large-group-modules.g");;
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> Shape := split -> List(split.constituents, c -> [c.dimension, c.multiplicity]);;
gap> SplitsList := function(matrices, F, shape)
>      local split;
>      split := DecompositionOverField(matrices, F);
>      return Shape(split) = shape and IsChangeOfBasis(split.basis, matrices, List([1 .. Length(matrices)], i ->
>        DiagonalSum(F, Concatenation(List(split.constituents,
>                                          c -> ListWithIdenticalEntries(c.multiplicity, c.matrices[i]))))));
>    end;;
gap> List(Filtered(modulesOfLargeGroups, function(row)
>      local G, split;
>      G := row[2]();
>      split := DecompositionOverField(G);
>      return Concatenation(List(split.constituents, c -> ListWithIdenticalEntries(c.multiplicity, c.character[1])))
>             <> row[3] or Sum(row[3]) <= 50 and not IsDecomposition(G, Rationals, split);
>    end), First);
[  ]
gap> G := CubeGroup();; AreIntertwiners(G, G, Rationals, IntertwinersOverField(G, G), 9);
true
gap> G := WithCycles([256]);; Collected(Shape(DecompositionOverField(G, GF(65537))));
[ [ [ 1, 1 ], 256 ] ]
gap> G := WithCycles([5, 7, 13, 16]);; split := DecompositionOverField(G, CF(104));;
gap> [Collected(List(split.constituents, c -> c.dimension)), IsDecomposition(G, CF(104), split)];
[ [ [ 1, 20 ], [ 2, 4 ], [ 4, 1 ], [ 6, 1 ] ], true ]

# Matrix groups of unknown order.
gap> G := FreshImf(12, 2);; [IsIrreducibleOverField(G), IsInvariantPositiveForm(G, InvariantHermitianForm(G)), HasSize(G)];
[ true, true, false ]
gap> ForAll([2, 3, 9], k -> SplitsList(MixedCopies(source, GeneratorsOfGroup(G), k), Rationals, [[12, k]]));
true
gap> twice := ByMatrices(G, MixedCopies(source, GeneratorsOfGroup(G), 2));;
gap> c := DecompositionOverField(twice).constituents[1];; [c.multiplicity, G.1 ^ c.character = TraceMat(G.1)];
[ 2, true ]
gap> DecompositionOverField(ByMatrices(G, List(GeneratorsOfGroup(G), x -> E(7) * x)));
Error, the matrices do not obey the relations of the group, so they are no representation

# Characters, images and kernels come when they are asked for.
gap> G := SymmetricGroup(100);; c := DecompositionOverField(G).constituents[2];; c.character;
<character of degree 99>
gap> x := Random(source, G);; y := Random(source, G);; rho := c.representation;;
gap> [x ^ c.character = 99 - NrMovedPoints(x), x ^ rho * y ^ rho = (x * y) ^ rho];
[ true, true ]
gap> (1, 101) ^ c.character;
Error, the element must lie in the group of the character
gap> G := WreathProduct(SymmetricGroup(3), SymmetricGroup(2));;
gap> ForAll([Rationals, GF(5)], function(F)
>      local all;
>      all := DecompositionOverField(G, F).constituents;
>      return Sum(all, c -> c.character) = NaturalCharacter(G) and ForAll(all, c -> c.character in Irr(G))
>        and List(all, c -> Size(Kernel(c.representation))) = [72, 36, 1]
>        and List(all, c -> Size(Range(c.representation))) = [1, 2, 72];
>    end);
true

# Monomial modules with phases, and with entries that are no roots of unity.
gap> G := Group(DiagonalMat([E(3), E(3) ^ 2, 1, 1]), PermutationMat((1, 2, 3, 4), 4), E(4) * PermutationMat((1, 2), 4));;
gap> IsIrreducibleOverField(G);
true
gap> squares := List(GeneratorsOfGroup(G), x -> KroneckerProduct(x, x));;
gap> SplitsList(squares, CF(12), [[4, 1], [6, 1], [6, 1]]);
true
gap> SplitsList([[[0, 2], [1, 0]]], Field(Sqrt(2)), [[1, 1], [1, 1]]);
true

# Algebras: with no finite group, with a centre that is not abelian, and with zero matrices.
gap> hecke := [[[2, 0], [1, -1]], [[-1, 2], [0, 2]]];;
gap> [IsIrreducibleOverField(hecke), SplitsList(MixedCopies(source, hecke, 4), Rationals, [[2, 4]])];
[ true, true ]
gap> SplitsList(MixedCopies(source, [[[0, 5 / 2], [0, 0]], [[0, 0], [1 / 3, 0]]], 2), Rationals, [[2, 2]]);
true
gap> SplitsList(MixedCopies(source, [[[0, 1], [1, 0]], [[0, 7], [1 / 7, 0]]], 3), Rationals, [[2, 3]]);
true
gap> quartic := [[[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [2, 0, 0, 0]]];;
gap> [IsIrreducibleOverField(quartic, CF(3)), SplitsList(quartic, CF(8), [[2, 1], [2, 1]])];
[ true, true ]
gap> SplitsList([NullMat(2, 2)], Rationals, [[1, 2]]) and SplitsList([NullMat(2, 2, GF(4))], GF(4), [[1, 2]]);
true
gap> Shape(DecompositionOverField(GModuleByMats([[[0, 1], [1, 1]] * Z(2)], GF(4))));
[ [ 1, 1 ], [ 1, 1 ] ]
gap> RepresentationOverField([DiagonalMat([Sqrt(2), -Sqrt(2)])], Rationals).matrices[1] ^ 2;
[ [ 2, 0 ], [ 0, 2 ] ]
gap> InvariantHermitianForm([[[2]]]);
Error, the matrices keep no form whose conjugates are all positive definite, so they generate no finite group

# The triangular matrices have only scalars as endomorphisms, and are not semisimple.
gap> triangular := MixedCopies(source, [[[1, 0], [0, 2]], [[1, 1], [0, 1]]], 1);;
gap> [IsIrreducibleOverField(triangular), Length(IntertwinersOverField(triangular, triangular))];
[ false, 1 ]
gap> DecompositionOverField(triangular);
Error, the module is not semisimple, so it is no sum of irreducibles
gap> DecompositionOverField(MixedCopies(source, triangular, 8));
Error, the module is not semisimple, so it is no sum of irreducibles

# Intertwiners of integer modules are a basis over Z: their elementary divisors are 1.
gap> ForAll([[SymmetricGroup(4), 12], [SL(2, 3), 12], [CyclicGroup(12), 10], [DihedralGroup(8), 30]], function(pair)
>      local sums, maps;
>      sums := List([1, 2], i -> RandomSum(source, pair[1], Rationals, pair[2]).rho);
>      maps := List(sums, other -> List(IntertwinersOverField(sums[1], other), Concatenation));
>      return ForAll(maps, rows -> rows = [] or Number(ElementaryDivisorsMat(rows), IsOne) = Length(rows));
>    end);
true

# A characteristic that divides the order.
gap> [IsIrreducibleOverField(SL(2, 3)), Length(IntertwinersOverField(SymmetricGroup(3), SymmetricGroup(3), GF(3)))];
[ true, 2 ]
gap> G := SymmetricGroup(4);; split := DecompositionOverField(G, GF(3));; chi := split.constituents[2].character;;
gap> [IsDecomposition(G, GF(3), split), (1, 2) ^ chi, SortedList(chi), IsBrauerTable(UnderlyingCharacterTable(chi))];
[ true, 1, [ -1, -1, 1, 3 ], true ]
gap> HasDefectZeroModule := function(G, degree, F)
>      local chi, rho, units;
>      chi := First(Irr(G), chi -> chi[1] = degree);
>      rho := IrreducibleRepresentationOverField(chi, F);
>      units := MatrixUnits(GroupRing(F, G), chi);
>      return IsIrreducibleOverField(rho, F) and Length(One(Range(rho))) = degree
>        and ForAll(ConjugacyClasses(G), class -> TraceMat(Representative(class) ^ rho)
>                   = FrobeniusCharacterValue(Representative(class) ^ chi, Characteristic(F)) * One(F))
>        and units[1][2] * units[2][1] = units[1][1] and IsZero(units[1][2] * units[1][1]) and not IsZero(units[1][1]);
>    end;;
gap> List([[SymmetricGroup(3), 2, GF(2)], [AlternatingGroup(5), 4, GF(2)], [AlternatingGroup(5), 3, GF(9)],
>          [SL(2, 5), 6, GF(3)], [PSL(2, 7), 7, GF(7)], [SmallGroup(72, 41), 8, GF(2)]],
>         row -> CallFuncList(HasDefectZeroModule, row));
[ true, true, true, true, true, true ]
gap> IrreducibleRepresentationOverField(TrivialCharacter(G), GF(3));
Error, the characteristic 3 of <F> divides the order of <G>, so <chi> must have defect zero
gap> RestoreSession();
