# Modules that are cut out of tensor products and induced modules. Users reach this method only with huge groups,
# so it is called here by its own name.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/large-modules.g");;
gap> inner := Representations@SchurIndices;;
gap> FromBlocks := function(chi, F)
>      local G, model, own, subgroups, found;
>      G := UnderlyingGroup(chi);
>      model := TabulableImage@SchurIndices(G);
>      own := Groups@SchurIndices.Character(chi);
>      subgroups := List(PrimeDivisors(Size(G)), p -> Normalizer(model.group, SylowSubgroup(model.group, p)));
>      SortBy(subgroups, H -> -Size(H));
>      found := inner.CutFromBlocks(inner.Cutting(own, model), Common@SchurIndices.FieldData(F, "<F>"), own, subgroups);
>      return inner.Homomorphism(G, own, found);
>    end;;
gap> BlockFaults := function(chi, F)
>      local map;
>      map := FromBlocks(chi, F);
>      return Concatenation(LargeFaults(chi, F, map), Filtered([HeightOfMap(map)], height -> height >= 100));
>    end;;
gap> FaultyDegrees := {G, FieldOf} ->
>      List(Filtered(Irr(G), chi -> chi[1] > 1 and BlockFaults(chi, FieldOf(chi)) <> []), chi -> chi[1]);;

# The least characters are induced, and the others lie in tensor products.
gap> List([AlternatingGroup(5), SL(2, 5), PSL(2, 7)], G -> FaultyDegrees(G, MinimalSplittingField));
[ [  ], [  ], [  ] ]
gap> List([AlternatingGroup(5), SL(2, 5), PSL(2, 7)], G -> FaultyDegrees(G, chi -> Rationals));
[ [  ], [  ], [  ] ]
gap> chi := RowCharacter(["PSL(2, 11)", 12, 5, 1]);;
gap> List([Rationals, MinimalSplittingField(chi), CF(3)], F -> BlockFaults(chi, F));
[ [  ], [  ], [  ] ]

# Over these fields each source holds the character twice, and projectors pick one copy.
gap> chi := RowCharacter(["SL(2, 7)", 8, 1, 2]);;
gap> List([Sqrt(-1), Sqrt(-3)], x -> BlockFaults(chi, Field(x)));
[ [  ], [  ] ]

# With no source.
gap> G := AlternatingGroup(5);;
gap> inner.BlockModule([1, 1, [1]], Groups@SchurIndices.Character(First(Irr(G), chi -> chi[1] = 4)),
>                      TabulableImage@SchurIndices(G), []);
Error, no monomial module within the limit of 262144 cosets was found to hold <chi>, and no tensor product or
induced module within the limit of 2048 dimensions
gap> RestoreSession();
