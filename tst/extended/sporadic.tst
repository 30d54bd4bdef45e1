# The tables of the sporadic groups and their covers, with no group.
gap> LoadPackage("CTblLib", false);
true
gap> names := ListX(["", "2.", "3.", "4.", "6.", "12."],
>                   ["M11", "M12", "M22", "M23", "M24", "J1", "J2", "J3", "J4",
>      "HS", "McL", "Suz", "Co1", "Co2", "Co3", "He", "Ru", "ON", "Ly", "Th", "HN", "Fi22", "Fi23",
>        "F3+", "B", "M"],
>      Concatenation);;
gap> tables := Filtered(List(names, CharacterTable), table -> table <> fail);;
gap> [Length(tables), Sum(tables, NrConjugacyClasses)];
[ 47, 3670 ]
gap> Filtered(tables, table -> fail in SchurIndicesOfCharacters(table));
[  ]

# Each local index is settled too. These have index 2, and split at infinity.
gap> ListX(tables, Irr, {table, chi} -> LocalSchurIndices(chi) <> []
>          and Last(LocalSchurIndices(chi))[1] <> infinity,
>          {table, chi} -> [Identifier(table), chi[1], LocalSchurIndices(chi)]);
[ [ "J2", 336, [ [ 2, 2 ], [ 3, 2 ] ] ], [ "J3", 816, [ [ 2, 2 ], [ 3, 2 ] ] ],
  [ "J4", 1579061136, [ [ 3, 2 ], [ 5, 2 ] ] ], [ "Suz", 197120, [ [ 2, 2 ], [ 5, 2 ] ] ],
  [ "Ly", 36887520, [ [ 2, 2 ], [ 7, 2 ] ] ], [ "HN", 2661120, [ [ 2, 2 ], [ 3, 2 ] ] ],
  [ "2.J2", 336, [ [ 2, 2 ], [ 3, 2 ] ] ], [ "2.Suz", 197120, [ [ 2, 2 ], [ 5, 2 ] ] ],
  [ "3.J3", 816, [ [ 2, 2 ], [ 3, 2 ] ] ], [ "3.Suz", 197120, [ [ 2, 2 ], [ 5, 2 ] ] ],
  [ "4.M22", 176, [ [ 5, 2 ] ] ], [ "4.M22", 176, [ [ 5, 2 ] ] ], [ "6.Suz", 197120, [ [ 2, 2 ], [ 5, 2 ] ] ],
  [ "12.M22", 176, [ [ 5, 2 ] ] ], [ "12.M22", 176, [ [ 5, 2 ] ] ] ]
