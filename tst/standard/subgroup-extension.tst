# Modules that are extended from a subgroup, checked apart from their construction.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/large-modules.g");;
gap> RowFaults := function(row)
>      local chi;
>      chi := RowCharacter(row);
>      return BoundedFaults(chi, MinimalSplittingField(chi));
>    end;;

# The restriction is irreducible, or has several summands. No small monomial module holds the last two.
gap> List([["PSL(2, 32)", 31, 33, 1], ["PSL(3, 5)", 96, 31, 1], ["PSU(3, 5)", 20, 1, 2], ["PSU(5, 2)", 10, 1, 2],
>          ["PSU(6, 2)", 22, 1, 1]], RowFaults);
[ [  ], [  ], [  ], [  ], [  ] ]

# The summand has more endomorphisms than scalars, so a monomial module gives the coefficients.
gap> List([["PSL(2, 37)", 36, 19, 1], ["SL(2, 23)", 22, 24, 2]], RowFaults);
[ [  ], [  ] ]

# Its entries are large, and those from a lattice are not.
gap> RowFaults(["SL(2, 29)", 28, 15, 2]);
[  ]

# Over Q it is the other way round.
gap> RowFaults(["PSL(3, 7)", 152, 1, 1]);
[  ]

# Over a field that holds part of the values, and one that holds more.
gap> chi := RowCharacter(["PSL(2, 32)", 31, 33, 1]);;
gap> List([NF(33, [1, 2, 4, 8, 16, 17, 25, 29, 31, 32]), CF(132)], F -> BoundedFaults(chi, F));
[ [  ], [  ] ]

# Users reach the extension in a quotient only with huge covers, so it is called here by its own name. The scalars have
# the orders 2 and 3.
gap> CoverFaults := function(row, FieldOf)
>      local chi, own, G, inner, cutting;
>      chi := RowCharacter(row);
>      own := Groups@SchurIndices.Character(chi);
>      G := UnderlyingGroup(chi);
>      inner := Representations@SchurIndices;
>      cutting := inner.CoverCutting(own, G);
>      cutting.classes := Groups@SchurIndices.MarkedCoverData(MatrixAction@SchurIndices(G), inner.Representatives(own));
>      return LargeFaults(chi, FieldOf(chi), inner.Homomorphism(G, own,
>        inner.ByCutting(Common@SchurIndices.FieldData(FieldOf(chi), "<F>"), [own], cutting)[1]));
>    end;;
gap> ListX([["SL(2, 11)", 6, 11, 1], ["SL(2, 9)", 4, 1, 2], ["SL(3, 4)", 21, 3, 1]],
>          [MinimalSplittingField, chi -> Rationals], CoverFaults);
[ [  ], [  ], [  ], [  ], [  ], [  ] ]

# The check of the relations can fail, with a presentation and without.
gap> Spoilt := function(chi)
>      local images;
>      images := MappingGeneratorsImages(IrreducibleRepresentationOverField(chi));
>      return GroupHomomorphismByImagesNC(UnderlyingGroup(chi), Group(2 * images[2]), images[1], 2 * images[2]
>                                         : noassert);
>    end;;
gap> List([RowCharacter(["PSL(2, 7)", 6, 1, 1]), RowCharacter(["PSU(6, 2)", 22, 1, 1])],
>         chi -> "relations" in LargeFaults(chi, Rationals, Spoilt(chi)));
[ true, true ]
gap> RestoreSession();
