# Groups around and past the order 2^60. Two rows take minutes, so a sample leaves them out.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> WrongGroups(Sampled(ReferenceRows("larger-groups.g")), WedderburnDecompositionWithDivAlgParts);
[  ]

# The characters of a cover are those of the library.
gap> LoadPackage("CTblLib", false);
true
gap> Filtered(Sampled([["2.A12", DoubleCoverOfAlternatingGroup(12, 3)], ["2.S6(3)", Sp(6, 3)]]),
>             pair -> TransformingPermutations(IrrByInduction(pair[2]), Irr(CharacterTable(pair[1]))) = fail);
[  ]
