gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> LoadPackage("CTblLib", false);
true

# From Feit's tables
gap> OfDegree := {table, degree} -> Filtered(Irr(table), chi -> chi[1] = degree);;
gap> List(OfDegree(CharacterTable("J2"), 336), LocalSchurIndices);
[ [ [ 2, 2 ], [ 3, 2 ] ] ]
gap> List(OfDegree(CharacterTable("2.M12"), 32), LocalSchurIndices);
[ [ [ 2, 2 ], [ infinity, 2 ] ] ]
gap> chi := OfDegree(CharacterTable("J2"), 336)[1];;
gap> List([Rationals, CF(4), Field(Sqrt(-2)), Field(Sqrt(5))], F -> SchurIndex(chi, F));
[ 2, 1, 2, 1 ]
gap> Set(SchurIndicesOfCharacters(CharacterTable("Co3")));
[ 1 ]

# Without the library's fusions, the table of J2 leaves that character open, and says so
gap> table := WithoutGroup(CharacterTable("J2"));;
gap> chi := OfDegree(table, 336)[1];;
gap> [SchurIndexBounds(chi), SchurIndexBounds(chi, CF(5)), SchurIndex(chi, CF(5))];
[ [ 1, 2 ], [ 1, 1 ], 1 ]
gap> Positions(SchurIndicesOfCharacters(table), fail);
[ 21 ]
gap> SchurIndex(chi);
Error, the table of <chi> has no group, and leaves open the local index at 2 (\
1 or 2) and at 3 (1 or 2). Take the character from Irr(G) for a group G, or at\
tach G with CharacterTableWithStoredGroup(G, table)
gap> ExplainSchurIndex(chi);
Character 21 has degree 336 and field Q. Its Schur index over Q is 1 or 2.
At 2 the local index is 1 or 2:
  - it divides 2, the greatest common divisor of chi(1), |G|/chi(1) and the
    number of roots of unity in the field (Benard-Schacher)
At 3 the local index is 1 or 2:
  - it divides 2, the greatest common divisor of chi(1), |G|/chi(1) and the
    number of roots of unity in the field (Benard-Schacher)
At 5 the local index is 1:
  - its multiplicity with 5^2 times the 5-regular part of character 21 is 13;
    that is split here, and the common field has local degree 1 over Q(chi)
At 7 the local index is 1:
  - the character has defect zero
At infinity the local index is 1:
  - the Frobenius-Schur indicator is 1
At each prime that does not divide |G| the local index is 1.

# The library's data do not fit a sorted copy, so they are not used for it
gap> table := CharacterTableWithSortedCharacters(CharacterTable("J2"), (1, 21));;
gap> SchurIndexBounds(Irr(table)[1]);
[ 1, 2 ]

# With a group, a witness settles it
gap> G := PrimitiveGroup(100, 1);;
gap> matching := TransformingPermutationsCharacterTables(CharacterTable("J2"),
>                                                        CharacterTable(G)).columns;;
gap> copy := Group(GeneratorsOfGroup(G));;
gap> SetConjugacyClasses(copy, List(ConjugacyClasses(CharacterTable(G)),
>                                   class -> ConjugacyClass(copy, Representative(class))));
gap> table := CharacterTableWithStoredGroup(copy, WithoutGroup(CharacterTable("J2")),
>                                           ListPerm(matching, 21));;
gap> chi := OfDegree(table, 336)[1];;
gap> [SchurIndexBounds(chi), LocalSchurIndices(chi)];
[ [ 1, 2 ], [ [ 2, 2 ], [ 3, 2 ] ] ]
gap> HasseInvariants(SimpleComponentOfGroupRingByCharacter(Rationals, UnderlyingGroup(table), chi));
[ [ 2, [ 1/2 ] ], [ 3, [ 1/2 ] ] ]

# A display fits the screen
gap> Printed := function(f)
>      local text;
>      text := "";
>      PrintTo1(OutputTextString(text, false), f);
>      return SplitString(text, "\n");
>    end;;
gap> lines := Printed(function() DisplaySchurIndices(CharacterTable("J4")); end);;
gap> [Length(lines), ForAll(lines, line -> Length(line) < 79 and Last(line) <> '\\')];
[ 63, true ]

# Results are kept
gap> G := SL(2, 3);;
gap> SchurIndicesOfCharacters(G) = SchurIndicesOfCharacters(CharacterTable(G));
true
gap> "TableBounds@SchurIndices" in KnownAttributesOfObject(CharacterTable(G));
true
gap> RestoreSession();
