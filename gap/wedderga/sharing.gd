#! @Chapter Coming from Wedderga
#! @Section Both packages in one session

#! @BeginGroup UseSchurIndicesGroup
#! @Arguments
#! @Description
#! These point the shared plain names at this package, or at <Package>Wedderga</Package>. Functions that were
#! read before follow the names too. Unless both packages are loaded, they do nothing.
Common@.DeclareGlobalFunction("UseSchurIndices");
#! @Arguments
Common@.DeclareGlobalFunction("UseWedderga");
#! @EndGroup
