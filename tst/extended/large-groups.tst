gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> rows := ReferenceRows("large-groups.g");;
gap> Length(rows);
41
gap> WrongGroups(rows, WedderburnDecompositionWithDivAlgParts);
[  ]

# Groups that are hard for their structure. tst/extended/hard-groups.sh has the others.
gap> ReadPackage("SchurIndices", "tst/extended/routes.g");;
gap> ObeysLaws(WreathProduct(GL(2, 3), SymmetricGroup(4)));
true
gap> ObeysLaws(WreathProduct(CyclicGroup(IsPermGroup, 11), AlternatingGroup(5)));
true

# A piece with thousands of characters, which descent cuts further. IsomorphismPermGroup would take minutes
# on GAP 4.15, so the extraspecial group acts on the cosets of a subgroup that misses its centre.
gap> P := ExtraspecialGroup(2 ^ 11, "-");;
gap> U := TrivialSubgroup(P);;
gap> for x in P do if not P.11 in ClosureGroup(U, x) then U := ClosureGroup(U, x); fi; od;
gap> P := Action(P, RightCosets(P, U), OnRight);; [Size(P), NrMovedPoints(P)];
[ 2048, 128 ]
gap> G := DirectProduct(AlternatingGroup(5), P);;
gap> AreSameAlgebra(Components@SchurIndices.ExtensionComponents(G, Centre(G)),
>                   RationalComponents@SchurIndices(G));
true

# Orders far past those of tables
gap> Length(WedderburnDecompositionWithDivAlgParts(Rationals, CyclicGroup(10 ^ 9)));
100
gap> Last(WedderburnDecompositionWithDivAlgParts(Rationals,
>                                                QuaternionGroup(2 ^ 22)))[2].LocalIndices;
[ [ infinity, 2 ] ]
gap> Signature(WedderburnDecompositionWithDivAlgParts(Rationals, SymmetricGroup(11)))
>    = Signature(List(Irr(CharacterTable("Symmetric", 11)), chi -> [chi[1], Rationals]));
true
