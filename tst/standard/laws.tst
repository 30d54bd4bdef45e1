# Laws that need no reference, on seeded random groups, fields and algebras.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> pairs := Drawn(60, source -> [RandomField(source), RandomGroup(source)]);;
gap> Breaking := law -> Filtered(pairs, pair -> not law(pair[1], pair[2]));;
gap> Lists := {F, G} -> WedderburnDecompositionInfo(GroupRing(F, G));;

# Dimensions add up
gap> Breaking({F, G} -> Size(G) * DegreeOverPrimeField(F) =
>      Sum(Lists(F, G),
>          A -> RootOfDimensionOfCyclotomicAlgebra(A) ^ 2 * DegreeOverPrimeField(A[2])));
[  ]

# Components match the Galois orbits of characters, with their degrees, fields and local indices
gap> Breaking({F, G} -> Signature(DecompositionByCharacters(F, G))
>                       = Signature(WedderburnDecompositionWithDivAlgParts(F, G)));
[  ]

# The index at infinity agrees with the indicator
gap> Breaking({F, G} ->
>      Number(Indicator(CharacterTable(G), 2), i -> i = -1) = Sum(Filtered(Lists(Rationals, G),
>      A -> [infinity, 2] in LocalSchurIndices(A)), A -> DegreeOverPrimeField(A[2])));
[  ]

# Invariants add up to an integer
gap> Breaking({F, G} -> ForAll(Lists(F, G), ObeysHasse));
[  ]

# Isomorphic groups give equal lists, and isomorphic group algebras
gap> Breaking({F, G} -> WedderburnDecompositionWithDivAlgParts(F, G)
>      = WedderburnDecompositionWithDivAlgParts(F, Action(G, AsList(G), OnRight)));
[  ]
gap> Breaking({F, G} -> IsIsomorphicGroupAlgebra(F, G, Action(G, AsList(G), OnRight)));
[  ]

# Random algebras
gap> algebras := Drawn(200, RandomAlgebra);;
gap> Set(algebras, SchurIndex){[1 .. 4]};
[ 1, 2, 3, 4 ]
gap> Filtered(algebras, A -> not ObeysHasse(A));
[  ]
gap> Filtered(algebras, A -> DefiningOrder(A) <= 1000
>                            and LocalSchurIndices(A) <> LocalSchurIndices(
>                              A : route := "classical"));
[  ]
gap> Filtered(algebras, A -> not IsBrauerEquivalent(A, GlobalSplittingOfCyclotomicAlgebra(A)));
[  ]
gap> Filtered(algebras, A -> HasseInvariants(A) <> HasseInvariants(DecomposeCyclotomicAlgebra(A)));
[  ]

# Extending the scalars of an algebra is extending those of its cyclic factors
gap> Filtered(algebras{[1 .. 60]}, A -> ForAny([CF(3), NF(5, [1, 4]), NF(8, [1, 3])],
>      F -> HasseInvariants(A, F) <> HasseInvariants(DecomposeCyclotomicAlgebra(A), F)));
[  ]

# The defining character has the class of the algebra
gap> Filtered(algebras, A -> DefiningOrder(A) <= 200 and
>      HasseInvariants(A) <> HasseInvariants(DefiningGroupAndCharacterOfCyclotAlg(A)[2], A[2]));
[  ]

# Random cyclic algebras: Hasse's law, and a product of scalars is a tensor product
gap> cyclic := Drawn(40, source -> RandomCyclicAlgebra(source, RandomField(source)));;
gap> Filtered(cyclic, A -> not ObeysHasse(A));
[  ]
gap> Filtered(cyclic, A -> not IsBrauerEquivalent([A, [A[1], A[2], [6]]], [A[1], A[2], 6 * A[3]]));
[  ]
gap> RestoreSession();
