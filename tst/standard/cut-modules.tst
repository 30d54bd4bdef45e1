# Modules that are cut out of monomial ones, checked apart from their construction.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/large-modules.g");;
gap> LeastFaults := chi -> BoundedFaults(chi, MinimalSplittingField(chi));;

# From a permutation module, from signs, and from roots of unity; over Q and over larger fields.
gap> rows := [["MathieuGroup(22)", 21, 1, 1], ["MathieuGroup(12)", 176, 1, 1], ["PSL(2, 13)", 12, 7, 1],
>             ["SL(2, 11)", 10, 12, 2], ["Sz(IsPermGroup, 8)", 14, 4, 1]];;
gap> List(rows, row -> LeastFaults(RowCharacter(row)));
[ [  ], [  ], [  ], [  ], [  ] ]
gap> List(rows{[3 .. 5]}, row -> BoundedFaults(RowCharacter(row), Rationals));
[ [  ], [  ], [  ] ]

# No linear character has rank 1 over these fields, which lower the index.
gap> chi := RowCharacter(["SL(2, 7)", 8, 1, 2]);;
gap> List([Sqrt(-1), Sqrt(-2), Sqrt(-11), Sqrt(-19)], x -> BoundedFaults(chi, Field(x)));
[ [  ], [  ], [  ], [  ] ]

# The check can fail.
gap> chi := RowCharacter(["PSL(2, 13)", 12, 7, 1]);; F := MinimalSplittingField(chi);;
gap> LargeFaults(chi, F, IrreducibleRepresentationOverField(GaloisCyc(chi, 2), F));
[ "traces" ]

# A character with a kernel, and a solvable group that is too large for a table.
gap> G := DirectProduct(AlternatingGroup(9), SymmetricGroup(3));;
gap> LeastFaults(First(Irr(G), chi -> chi[1] = 8 and Length(ClassPositionsOfKernel(chi)) = 3));
[  ]
gap> G := WreathProduct(SymmetricGroup(4), SymmetricGroup(4));;
gap> LeastFaults(First(IrrByInduction(G), chi -> chi[1] = 12 and ClassPositionsOfKernel(chi) = [1]));
[  ]

# All at once, in the order of their characters.
gap> AreAllAfforded := function(G, F)
>      local classes;
>      classes := ConjugacyClasses(CharacterTable(G));
>      return List(IrreducibleRepresentationsOverField(G, F),
>                  rho -> List(classes, C -> TraceMat(Representative(C) ^ rho)))
>             = List(IrreducibleCharactersOverField(G, F), ValuesOfClassFunction);
>    end;;
gap> ListX([SL(2, 5), SmallGroup(48, 28), PSL(2, 8), Group(())], [Rationals, CF(4)], AreAllAfforded);
[ true, true, true, true, true, true, true, true ]
gap> List(IrreducibleRepresentationsOverField(SmallGroup(21, 1), GF(5)), rho -> Length(One(Range(rho))));
[ 1, 2, 6 ]
gap> IrreducibleRepresentationsOverField(CharacterTable("A5"));
Error, the table of <chi> has no group, and matrices need one. Take the character from Irr(G) for a group G,
or attach G with CharacterTableWithStoredGroup(G, table)

# Each monomial module holds some of these characters more than once.
gap> G := SmallGroup(336, 173);;
gap> Filtered(List(Filtered(Irr(G), chi -> chi[1] = 6), chi -> BoundedFaults(chi, Rationals)), faults -> faults <> []);
[  ]
gap> RestoreSession();
