gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;

# For each defect group, its isomorphism type and the degrees of the characters that have it
gap> DefectGroups := function(G, p)
>      local types;
>      types := List(Irr(G), chi -> IdGroup(Representative(DefectGroupsOfPBlock(G, chi, p))));
>      return List(Set(types),
>                  type -> [type, SortedList(List(Irr(G){Positions(types, type)}, Degree))]);
>    end;;
gap> DefectGroups(SymmetricGroup(5), 2);
[ [ [ 2, 1 ], [ 4, 4 ] ], [ [ 8, 3 ], [ 1, 1, 5, 5, 6 ] ] ]
gap> DefectGroups(AlternatingGroup(7), 2);
[ [ [ 4, 2 ], [ 6, 10, 10, 14 ] ], [ [ 8, 3 ], [ 1, 14, 15, 21, 35 ] ] ]
gap> DefectGroups(AlternatingGroup(7), 3);
[ [ [ 3, 1 ], [ 6, 15, 21 ] ], [ [ 9, 2 ], [ 1, 10, 10, 14, 14, 35 ] ] ]
gap> DefectGroups(SL(2, 5), 2);
[ [ [ 2, 1 ], [ 4, 4 ] ], [ [ 8, 4 ], [ 1, 2, 2, 3, 3, 5, 6 ] ] ]
gap> DefectGroups(MathieuGroup(11), 2);
[ [ [ 1, 1 ], [ 16, 16 ] ], [ [ 16, 8 ], [ 1, 10, 10, 10, 11, 44, 45, 55 ] ] ]
gap> DefectGroups(MathieuGroup(11), 3);
[ [ [ 1, 1 ], [ 45 ] ], [ [ 9, 2 ], [ 1, 10, 10, 10, 11, 16, 16, 44, 55 ] ] ]

# A7 has two classes of four-groups, and this block has the one that moves four points
gap> G := AlternatingGroup(7);;
gap> NrMovedPoints(Representative(DefectGroupsOfPBlock(G, First(Irr(G), chi -> chi[1] = 6), 2)));
4

# The defect is GAP's, the order is p^defect, and the group is among the candidates
gap> IsConsistent := function(G, n, p)
>      local blocks, class;
>      blocks := PrimeBlocks(CharacterTable(G), p);
>      class := DefectGroupsOfPBlock(G, n, p);
>      return DefectOfCharacterAtP(G, n, p) = blocks.defect[blocks.block[n]]
>             and Size(Representative(class)) = p ^ DefectOfCharacterAtP(G, n, p)
>             and class in PossibleDefectGroups(G, n, p);
>    end;;
gap> Filtered(Concatenation([SymmetricGroup(5), G, SL(2, 5), MathieuGroup(11)],
>                           Drawn(8, RandomGroup)),
>             G -> not ForAll([2, 3, 5], p ->
>               ForAll([1 .. NrConjugacyClasses(G)], n -> IsConsistent(G, n, p))));
[  ]

# The same in a group that is too large for a table
gap> G := SymmetricGroup(9);;
gap> ForAll([2, 3], p -> ForAll([2, 5, 11, 18], n -> IsConsistent(G, n, p)));
true

# The kernel and GAP's library find the same classes of subgroups
gap> CandidatesAgree := function(G, chi, p)
>      local order;
>      order := p ^ DefectOfCharacterAtP(G, chi, p);
>      return order = 1 or PossibleDefectGroups(G, chi, p)
>        = List(Characters@SchurIndices.CandidatesInLargeGroup(G, p, order), D -> ConjugacyClassSubgroups(G, D));
>    end;;
gap> ClassesAgree := {G, c, p} -> IsConjugate(G, DefectGroupOfConjugacyClassAtP(G, c, p),
>      SylowSubgroup(Centralizer(G, Representative(ConjugacyClasses(G)[c])), p));;
gap> Filtered([SymmetricGroup(5), AlternatingGroup(7), DihedralGroup(60), SmallGroup(72, 40)],
>             G -> not ForAll([2, 3], p -> ForAll([1 .. NrConjugacyClasses(G)],
>                                                 n -> CandidatesAgree(G, n, p) and ClassesAgree(G, n, p))));
[  ]
gap> RestoreSession();
