gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> rows := ReferenceRows("large-groups.g");;
gap> Length(rows);
41
gap> WrongGroups(rows, WedderburnDecompositionWithDivAlgParts);
[  ]

# Small groups, forced along the ways that large ones take
gap> saved := [Common@SchurIndices.smallSolvableOrder, Common@SchurIndices.smallOrder, Common@SchurIndices.limits.groupOrder];;
gap> Common@SchurIndices.smallSolvableOrder := 4;; Common@SchurIndices.smallOrder := 1;; Common@SchurIndices.limits.groupOrder := 1;;
gap> rows := EveryNth(
>      3, Concatenation(ReferenceRows("groups-1-127.g"), ReferenceRows("groups-128-511.g")));;
gap> isSupersolvable := row -> IsSupersolvableGroup(RowGroup(row));;
gap> WrongGroups(Filtered(rows, isSupersolvable), WedderburnDecompositionWithDivAlgParts);
[  ]
gap> Common@SchurIndices.limits.groupOrder := saved[3];;
gap> rows := Filtered(ReferenceRows("groups-1-127.g"), row -> row[1][1] in [48, 63, 80, 96, 120]);;
gap> WrongGroups(EveryNth(2, rows), DecompositionByCharacters : route := "classical");
[  ]
gap> WrongGroups(EveryNth(2, rows), WedderburnDecompositionWithDivAlgParts);
[  ]
gap> Common@SchurIndices.smallSolvableOrder := saved[1];; Common@SchurIndices.smallOrder := saved[2];;

# A piece that is past the tables goes by its characters, of which only the faithful ones count
gap> Kinds := components -> Set(components,
>      c -> [c.degree, c.algebra.center, Kernel@SchurIndices.LocalIndices(c.algebra)]);;
gap> ForAll([[24, 3], [48, 28], [72, 3], [360, 51]], function(id)
>      local H, root;
>      H := SmallGroup(id);
>      root := MinimalGeneratingSet(Centre(H))[1];
>      return Kinds(Components@SchurIndices.ComponentsByCharacters(H, root))
>             = Kinds(Components@SchurIndices.TabulatedComponents(H, root));
>    end);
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
