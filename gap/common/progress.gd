#! @Chapter Schur indices
#! @Section All characters of a group or a table

#! @Description
#! A command that is typed at a terminal shows the progress of work that takes more than two
#! seconds. A script or a test shows none. Once a level is set, it alone decides: level 0 is silent,
#! level 1 shows progress, and level 2 also shows the reason for each local index of a character
#! that is not linear. Until then <C>InfoLevel</C> gives 65536, which stands for no level.
#! Ctrl-C stops any computation, in the kernel too.
#! @BeginExampleSession
#! gap> SetInfoLevel(InfoSchurIndices, 2);
#! gap> SchurIndicesOfCharacters(QuaternionGroup(8));
#! #I  character 5 at 2: the invariants at all primes add up to an integer (Hasse)
#! #I  character 5 at infinity: the Frobenius-Schur indicator is -1
#! [ 1, 1, 1, 1, 2 ]
#! gap> SetInfoLevel(InfoSchurIndices, 0);
#! @EndExampleSession
DeclareInfoClass("InfoSchurIndices");
