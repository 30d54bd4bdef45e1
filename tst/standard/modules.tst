# Representations, matrix units and quaternion algebras, judged by GAP's own arithmetic.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/modules.g");;
gap> Faithful := {G, degree} -> First(Irr(G), chi -> chi[1] = degree and ClassPositionsOfKernel(chi) = [1]);;

# Leaves that roots of unity split, that need numbers 1 - zeta, and that have the index 2, 3 or 4.
gap> ids := [[1, 1], [12, 1], [16, 8], [21, 1], [24, 11], [32, 50], [40, 3], [56, 10], [63, 1], [80, 3]];;
gap> Filtered(ids, id -> GroupFaults(SmallGroup(id)) <> []);
[  ]

# Residues, and groups of each kind.
gap> free := FreeGroup(2);;
gap> groups := [SL(2, 3), GL(2, 3), SL(2, 5), AlternatingGroup(5), SmallGroup(96, 67), Group(()),
>               free / [free.1 ^ 4, free.1 ^ 2 / free.2 ^ 2, free.1 ^ free.2 * free.1],
>               Subgroup(SymmetricGroup(6), [(2, 3, 5, 6), (), (2, 5)])];;
gap> List(groups, GroupFaults);
[ [  ], [  ], [  ], [  ], [  ], [  ], [  ], [  ] ]

# Fields that hold part of the values, or lower the index, or do neither.
gap> fields := [CF(3), CF(4), CF(5), CF(7), NF(5, [1, 4]), NF(8, [1, 3]), NF(7, [1, 2, 4]), CF(60)];;
gap> characters := [Faithful(QuaternionGroup(8), 2), Faithful(SmallGroup(63, 1), 3),
>                   Faithful(SmallGroup(80, 3), 4), Faithful(SmallGroup(120, 5), 2)];;
gap> Union(ListX(characters, fields, RepresentationFaults));
[  ]

# Here no subgroup gives a single copy, and a sum of copies is split.
gap> G := Image(IsomorphismPermGroup(SL(2, 13)), SL(2, 13));;
gap> chi := First(Irr(G), chi -> chi[1] = 14 and Conductor(chi) = 1 and SchurIndex(chi) = 2);;
gap> RepresentationFaults(chi, MinimalSplittingField(chi));
[  ]

# The homomorphism is an ordinary one.
gap> G := SymmetricGroup(4);; rho := IrreducibleRepresentationOverField(First(Irr(G), chi -> chi[1] = 2));;
gap> [Source(rho) = G, Size(Kernel(rho)), Size(Image(rho)), IsInjective(rho)];
[ true, 4, 6, false ]
gap> ForAll(G, x -> PreImagesRepresentative(rho, x ^ rho) / x in Kernel(rho));
true

# The characters over a field account for the whole group algebra.
gap> G := SmallGroup(120, 5);;
gap> ForAll(fields, F -> Size(G) = Sum(IrreducibleCharactersOverField(G, F), psi -> psi[1] ^ 2 / Norm(psi)));
true

# Matrix units and idempotents.
gap> groups := List([[1, 1], [8, 4], [21, 1], [24, 3], [32, 50]], SmallGroup);;
gap> ForAll(groups, G -> ForAll([Rationals, CF(3)], F -> UnitsAreRight(F, G) and IdempotentsAreRight(F, G)));
true
gap> UnitsAreRight(NF(5, [1, 4]), SmallGroup(40, 3)) and UnitsAreRight(Rationals, Group([[0, 1], [-1, -1]]));
true

# Quaternion algebras.
gap> List([QuaternionGroup(8), DicyclicGroup(12), DicyclicGroup(28), SymmetricGroup(3)],
>         G -> QuaternionEntries(AsQuaternionAlgebra(Faithful(G, 2))));
[ [ -1, -1 ], [ -1, -3 ], [ -1, -7 ], [ 1, 1 ] ]
gap> QuaternionEntries(AsQuaternionAlgebra(Faithful(QuaternionGroup(8), 2), CF(7)));
[ -1, -1 ]
gap> K := Field(Sqrt(2));;
gap> algebras := [QuaternionAlgebra(Rationals, -7 / 3, 10), QuaternionAlgebra(Rationals, -1, 2 ^ 61 - 1),
>      QuaternionAlgebra(Rationals, -1, -Product(Primes{[1 .. 30]})), [CF(4), CF(20), [2 + E(4)]],
>      [QuaternionAlgebra(K, -1, Sqrt(2)), QuaternionAlgebra(K, 3, 3 + Sqrt(2))],
>      [1, CF(4), 20, [4, 13, 10]]];;
gap> ForAll(algebras, A -> HasseInvariants(AsQuaternionAlgebra(A)) = HasseInvariants(A));
true

# The user's random state is left alone.
gap> G := SmallGroup(24, 3);; Irr(G);; state := State(GlobalMersenneTwister);;
gap> PrimitiveOrthogonalIdempotents(GroupRing(GF(5), G));; IrreducibleRepresentationOverField(Irr(G)[7]);;
gap> State(GlobalMersenneTwister) = state;
true

# Errors.
gap> IrreducibleRepresentationOverField(Irr(G)[1] + Irr(G)[2]);
Error, <chi> must be an irreducible character, and is not
gap> IrreducibleRepresentationOverField(Irr(G)[1], Integers);
Error, <F> must be a number field or a finite field
gap> IrreducibleRepresentationOverField(Irr(CharacterTable("A5"))[2]);
Error, the table of <chi> has no group, and matrices need one. Take the character from Irr(G) for a group G,
or attach G with CharacterTableWithStoredGroup(G, table)
gap> IrreducibleRepresentationOverField(First(Irr(SymmetricGroup(12)), chi -> chi[1] = 7700));
Error, the dimension is at least 7700, which is past the limit of 2048
gap> PrimitiveOrthogonalIdempotents(GroupRing(GF(3), G));
Error, the characteristic 3 of <F> must not divide the order of <G>
gap> AsQuaternionAlgebra([1, CF(4), 20, [4, 13, 5]]);
Error, the index of <x> must be at most 2, and is 4

# A group that is too large for a table.
gap> G := SymmetricGroup(10);;
gap> chi := First(Irr(G), chi -> chi[1] = 9);;
gap> rho := IrreducibleRepresentationOverField(chi);;
gap> List(ConjugacyClasses(G), C -> TraceMat(Representative(C) ^ rho)) = chi;
true
gap> Set(G.2 ^ IrreducibleRepresentationOverField(First(Irr(G), chi -> chi[1] = 1 and G.2 ^ chi = -1)));
[ [ -1 ] ]
gap> RestoreSession();
