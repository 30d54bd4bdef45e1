#! @Chapter Schur indices
#! @Section All characters of a group or a table
#! @SectionLabel Tables
#! The character table decides most indices (Section <Ref Sect="Section_TableMethods"/>). Subgroups
#! are searched only for the rest. What is found is kept with the table.
#!
#! A table with no group, such as one from <Package>CTblLib</Package>, may leave an index open
#! (<Ref Subsect="Subsection_Open"/>). Then
#! <Ref Func="SchurIndex"/> and <Ref Func="LocalSchurIndices"/> raise an error that lists what is
#! open. To settle it, take the character from <C>Irr(G)</C> for a group with that table, or from
#! <C>CharacterTableWithStoredGroup(G, table)</C>. That function returns <K>fail</K> if it cannot
#! match the classes, and then takes the matching as a third argument.
#!
#! A table that is made by hand needs its irreducible characters, and element orders or power maps
#! that determine the rest. An error says what is missing. Some orthogonality relations are checked,
#! but not that the table belongs to a group.

#! @Arguments G[, F]
#! @Returns the Schur indices, in the order of <C>Irr(<A>G</A>)</C>
#! @Description
#! <A>G</A> is a group or an ordinary character table. If the characters of a group are not known,
#! they come from <Ref Func="IrrByInduction"/>, unless &GAP; has them by formula, as for a symmetric
#! group. An index that a table with no group leaves
#! open (<Ref Subsect="Subsection_Open"/>) is <K>fail</K>.
#! @BeginExampleSession
#! gap> SchurIndicesOfCharacters(CharacterTable("2.A5"));
#! [ 1, 1, 1, 1, 1, 2, 2, 2, 2 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("SchurIndicesOfCharacters");

#! @Arguments chi[, F]
#! @Returns a pair <C>[lower, upper]</C>
#! @Description
#! <C>lower</C> divides the index, and the index divides <C>upper</C>. Both are proved from the
#! table alone, even if it has a group.
#! @BeginExampleSession
#! gap> SchurIndexBounds(Irr(CharacterTable("McL"))[11]);
#! [ 2, 2 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("SchurIndexBounds");

#! @Arguments G[, F]
#! @Description
#! Prints one row for each character of a group or table: its degree, field, Frobenius-Schur
#! indicator, index and local indices. <C>1|2</C> is a value that is open
#! (<Ref Subsect="Subsection_Open"/>). An entry that ends in
#! two dots was cut to fit the screen.
#! @BeginExampleSession
#! gap> DisplaySchurIndices(CharacterTable("2.A5"));
#! chi  degree  field       ind  index  local indices
#! X.1       1  Q             +      1
#! X.2       3  Q(sqrt(5))    +      1
#! X.3       3  Q(sqrt(5))    +      1
#! X.4       4  Q             +      1
#! X.5       5  Q             +      1
#! X.6       2  Q(sqrt(5))    -      2  m_inf=2
#! X.7       2  Q(sqrt(5))    -      2  m_inf=2
#! X.8       4  Q             -      2  m_3=2, m_inf=2
#! X.9       6  Q             -      2  m_2=2, m_inf=2
#! @EndExampleSession
Common@.DeclareGlobalFunction("DisplaySchurIndices");

#! @Arguments chi[, F]
#! @Description
#! Prints, prime by prime, the theorems or the subgroup of the witness
#! (<Ref Subsect="Subsection_Witness"/>) that settled the local index. The
#! numbers of characters and classes are positions in the table. A multiplicity is used as in the
#! last rule of Section <Ref Sect="Section_TableMethods"/>.
#! @BeginExampleSession
#! gap> ExplainSchurIndex(Irr(CharacterTable("2.A5"))[9]);
#! Character 9 has degree 6 and field Q. Its Schur index over Q is 2.
#! At 2 the local index is 2:
#!   - the invariants at all primes add up to an integer (Hasse)
#! At 3 the local index is 1:
#!   - the character has defect zero
#! At 5 the local index is 1:
#!   - its multiplicity with a linear character of order 4 of the cyclic subgroup
#!     of order 4 from class 3 is 3; that is split here, and the common field has
#!     local degree 1 over Q(chi)
#! At infinity the local index is 2:
#!   - the Frobenius-Schur indicator is -1
#! At each prime that does not divide |G| the local index is 1.
#! @EndExampleSession
Common@.DeclareGlobalFunction("ExplainSchurIndex");
