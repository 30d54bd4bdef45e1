# The characters by induction are those of GAP.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/extended/routes.g");;
gap> Differing := rows -> List(Filtered(rows, row -> not HasGapsCharacters(RowGroup(row))), First);;
gap> Differing(Sampled(ReferenceRows("groups-1-127.g")));
[  ]
gap> Differing(Sampled(Filtered(ReferenceRows("large-groups.g"),
>                               row -> not IsSolvableGroup(RowGroup(row)))));
[  ]

# Past the tables: a pc group, and a permutation group whose classes are too large to sample
gap> G := WreathProduct(SymmetricGroup(4), SymmetricGroup(3));;
gap> TransformingPermutations(IrrByInduction(G),
>      Irr(CharacterTableWreathSymmetric(CharacterTable("Symmetric", 4), 3))) <> fail;
true
gap> TransformingPermutations(IrrByInduction(AlternatingGroup(15)),
>                             Irr(CharacterTable("Alternating", 15))) <> fail;
true
