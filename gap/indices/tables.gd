#! @Chapter Schur indices
#! @Section All characters of a group or a table
#! @SectionLabel Tables
#! The character table decides most indices (Section <Ref Sect="Section_TableMethods"/>). Subgroups
#! are searched only for the rest. What is found is kept with the table.
#!
#! A table with no group, such as one from <Package>CTblLib</Package>, may leave an index open. Then
#! <Ref Func="SchurIndex"/> and <Ref Func="LocalSchurIndices"/> raise an error that lists what is
#! open. To settle it, take the character from <C>CharacterTableWithStoredGroup(G, table)</C>.

#! @Arguments G[, F]
#! @Returns the Schur indices, in the order of <C>Irr(<A>G</A>)</C>
#! @Description
#! <A>G</A> is a group or an ordinary character table. An index that a table with no group leaves
#! open is <K>fail</K>.
#! @BeginExampleSession
#! gap> SchurIndicesOfCharacters(CharacterTable("2.A5"));
#! @EndExampleSession
Private@.DeclareGlobalFunction("SchurIndicesOfCharacters");

#! @Arguments chi[, F]
#! @Returns a pair <C>[lower, upper]</C>
#! @Description
#! <C>lower</C> divides the index, and the index divides <C>upper</C>. Both are proved from the table
#! alone, even if it has a group.
#! @BeginExampleSession
#! gap> SchurIndexBounds(Irr(CharacterTable("McL"))[11]);
#! @EndExampleSession
Private@.DeclareGlobalFunction("SchurIndexBounds");

#! @Arguments G[, F]
#! @Description
#! Prints one row for each character of a group or table: its degree, field, Frobenius-Schur
#! indicator, index and local indices. <C>1|2</C> is a value that is open. An entry that ends in
#! two dots was cut to fit the screen.
#! @BeginExampleSession
#! gap> DisplaySchurIndices(CharacterTable("2.A5"));
#! @EndExampleSession
Private@.DeclareGlobalFunction("DisplaySchurIndices");

#! @Arguments chi[, F]
#! @Description
#! Prints, prime by prime, the theorems or the witness subgroup that settled the local index. The
#! numbers of characters and classes are positions in the table. "Multiplicity <M>\mu</M> with
#! <M>\psi</M>" is the comparison of Section <Ref Sect="Section_TableMethods"/>.
#! @BeginExampleSession
#! gap> ExplainSchurIndex(Irr(CharacterTable("2.A5"))[9]);
#! @EndExampleSession
Private@.DeclareGlobalFunction("ExplainSchurIndex");

#! @Description
#! Level 1 shows the progress of work that takes more than two seconds. Level 2 also shows the
#! reason for each local index, as it is found. Ctrl-C stops any computation, in the kernel too.
#! @BeginExampleSession
#! gap> SetInfoLevel(InfoSchurIndices, 2);
#! gap> SchurIndicesOfCharacters(CyclicGroup(2));
#! gap> SetInfoLevel(InfoSchurIndices, 0);
#! @EndExampleSession
DeclareInfoClass("InfoSchurIndices");
