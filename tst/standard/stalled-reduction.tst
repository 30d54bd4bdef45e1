# If lattice reduction stalls, the kernel returns fail and GAP's Irr takes over. No group is known to stall
# it, so the kernel's two functions are made to say so.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> kernel := Kernel@SchurIndices;; saved := ShallowCopy(kernel);; stalls := 0;;
gap> expected := WedderburnDecompositionString(Rationals, SL(2, 7));;
gap> kernel.Characters := function(data) stalls := stalls + 1; return fail; end;;
gap> kernel.Components := kernel.Characters;;
gap> SetInfoLevel(InfoSchurIndices, 1);
gap> List(IrrByInduction(AlternatingGroup(6)), Degree);
#I  lattice reduction stalled, so GAP computes the characters
[ 1, 5, 5, 8, 8, 9, 10 ]
gap> SetInfoLevel(InfoSchurIndices, 0);
gap> G := SL(2, 7);; G := Image(IsomorphismPermGroup(G), G);;
gap> G := Group(GeneratorsOfGroup(G));;
gap> [WedderburnDecompositionString(Rationals, G) = expected, stalls];
[ true, 3 ]
gap> Collected(SchurIndicesOfCharacters(Group(GeneratorsOfGroup(G))));
[ [ 1, 8 ], [ 2, 3 ] ]
gap> kernel.Characters := saved.Characters;; kernel.Components := saved.Components;;
gap> RestoreSession();
