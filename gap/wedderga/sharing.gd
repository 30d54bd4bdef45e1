#! @Chapter Coming from Wedderga
#! @Section Both packages in one session

#! @Arguments
#! @Description
#! Points the shared plain names at this package, for the rest of the session. Without
#! <Package>Wedderga</Package> it does nothing, so call it once both are loaded. Functions that were read
#! before then follow the names too.
Common@.DeclareGlobalFunction("UseSchurIndices");
