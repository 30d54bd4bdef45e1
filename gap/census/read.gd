#! @Chapter The census
#! @Section Reading a census

#! @Arguments folder[, filter]
#! @Returns a list of records, one for each group, by rising order and number
#! @Description
#! A record has the components <C>id</C>, <C>field</C> and <C>decomposition</C>, the last as from
#! <Ref Func="WedderburnDecompositionWithDivAlgParts"/>. Only those are kept for which the function
#! <A>filter</A> returns <K>true</K>; the others are never in memory together. A truncated or
#! foreign file raises an error that names the file and the line. So do shards that overlap and
#! disagree; if they agree, each group is listed once.
#! @BeginExampleSession
#! gap> folder := DirectoriesPackageLibrary("SchurIndices",
#! >                                        "tst/data/census-format-1")[1];;
#! gap> isSkew := group -> ForAny(group.decomposition, pair -> IsRecord(pair[2]));;
#! gap> List(ReadSchurCensus(folder, isSkew), group -> group.id);
#! [ [ 8, 4 ], [ 12, 1 ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("ReadSchurCensus");
