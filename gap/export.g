# Read last: completes the record SchurIndices, and binds the plain names that are free.
Wedderga@.globals := Wedderga@.Publish();
MakeImmutable(SchurIndices);
Wedderga@.SetFreeNames(RecNames(Wedderga@.globals));
if IsPackageMarkedForLoading("Wedderga", "") then
  Wedderga@.NoteSharedNames();
else
  Wedderga@.AwaitWedderga(ReadPackage);
fi;
