# Read last: completes the record SchurIndices, and binds the plain names.
Wedderga@.globals := Wedderga@.Publish();
MakeImmutable(SchurIndices);
Wedderga@.SetFreeNames(RecNames(Wedderga@.globals));
if IsPackageLoaded("Wedderga", "") then
  SchurIndices.UseSchurIndices();
  Wedderga@.NoteOwner("SchurIndices", "Wedderga");
else
  # When GAP starts, it reads the declarations of all packages before their implementations.
  if IsPackageMarkedForLoading("Wedderga", "") then
    Wedderga@.NoteOwner("Wedderga", "SchurIndices");
  fi;
  Wedderga@.AwaitWedderga(ReadPackage);
fi;
