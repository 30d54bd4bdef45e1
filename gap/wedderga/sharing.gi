# Gives the public functions their global names. Wedderga has most of the same ones. They belong to the package
# that was loaded last, until the user switches.

# The values that Wedderga gave to the names which now hold something of ours.
Wedderga@.displaced := rec();

Wedderga@.SetGlobal := function(name, value)
  Wedderga@.UnsetGlobal(name);
  BindGlobal(name, value);
  MakeReadWriteGlobal(name);
end;

Wedderga@.UnsetGlobal := function(name)
  if IsReadOnlyGlobal(name) then
    MakeReadWriteGlobal(name);
  fi;
  if IsBoundGlobal(name) then
    UnbindGlobal(name);
  fi;
end;

Wedderga@.SetFreeNames := function(names)
  local name;
  for name in Filtered(names, name -> not IsBoundGlobal(name)) do
    Wedderga@.SetGlobal(name, Wedderga@.globals.(name));
  od;
end;

# A function that only Wedderga has calls the shared ones by name, and needs their results in its own form.
Wedderga@.WithItsOwnNames := work -> function(arguments...)
  local result;
  if IsEmpty(RecNames(Wedderga@.displaced)) then
    result := CallFuncListWrap(work, arguments);
  else
    SchurIndices.UseWedderga();
    result := CallWithCleanup@(CallFuncListWrap, [work, arguments], SchurIndices.UseSchurIndices);
  fi;
  if IsBound(result[1]) then
    return result[1];
  fi;
end;

# What the names hold while the shared ones are ours. A package makes its names read-only, so a variable of the
# user's is left alone.
Wedderga@.Replacements := function()
  local folder, replacements, name, value;
  folder := Filename(DirectoriesPackageLibrary("Wedderga", "")[1], "");
  folder := folder{[1 .. Length(folder) + 1 - PositionNot(Reversed(folder), '/')]};
  replacements := rec();
  for name in Filtered(NamesGVars(), name -> IsReadOnlyGlobal(name) and not IsAutoGlobal(name)) do
    if IsBound(Wedderga@.globals.(name)) then
      replacements.(name) := Wedderga@.globals.(name);
    elif IsBoundGlobal(name) then
      value := ValueGlobal(name);
      if IsFunction(value) and FilenameFunc(value) <> fail and StartsWith(FilenameFunc(value), folder) then
        replacements.(name) := Wedderga@.WithItsOwnNames(value);
      fi;
    fi;
  od;
  return replacements;
end;

SchurIndices.UseSchurIndices := function()
  local name;
  if not IsPackageLoaded("Wedderga", "") or not IsEmpty(RecNames(Wedderga@.displaced)) then
    return;
  elif not IsBound(Wedderga@.replacements) then
    Wedderga@.replacements := Wedderga@.Replacements();
  fi;
  for name in RecNames(Wedderga@.replacements) do
    Wedderga@.displaced.(name) := ValueGlobal(name);
    Wedderga@.SetGlobal(name, Wedderga@.replacements.(name));
  od;
end;

SchurIndices.UseWedderga := function()
  local name;
  for name in RecNames(Wedderga@.displaced) do
    Wedderga@.SetGlobal(name, Wedderga@.displaced.(name));
    MakeReadOnlyGlobal(name);
  od;
  Wedderga@.displaced := rec();
end;

# Both packages find the centraliser of an element of a group ring, and that goes with the names.
InstallOtherMethod(Centralizer, "for a group, and an element of a group ring, beside Wedderga",
                   [IsGroup, IsElementOfFreeMagmaRing], Common@.topRank, function(G, x)
  if IsEmpty(RecNames(Wedderga@.displaced)) then
    TryNextMethod();
  fi;
  return CentralizerOp(G, x);
end);

Wedderga@.NoteOwner := function(owner, other)
  Info(InfoWarning, 1, "Shared names now belong to ", owner, "; Use", other, "() switches.");
end;

# Wedderga cannot declare a name that holds a function of ours, and GAP 4.12 has no hook for a package that
# loads later. So ReadPackage is wrapped, and our names step aside while a file of Wedderga's is read.
Wedderga@.AwaitWedderga := function(read)
  Wedderga@.SetGlobal("ReadPackage", function(arguments...)
    local ours, result;
    if not (IsBound(GAPInfo.PackageCurrent)
            and LowercaseString(GAPInfo.PackageCurrent.PackageName) = "wedderga") then
      return CallFuncList(read, arguments);
    elif arguments = ["wedderga", "init.g"] then
      Wedderga@.NoteOwner("Wedderga", "SchurIndices");
    fi;
    ours := Filtered(RecNames(Wedderga@.globals),
                     name -> IsBoundGlobal(name)
                     and IsIdenticalObj(ValueGlobal(name), Wedderga@.globals.(name)));
    Perform(ours, Wedderga@.UnsetGlobal);
    result := CallFuncList(read, arguments);
    Wedderga@.SetFreeNames(ours);
    return result;
  end);
  MakeReadOnlyGlobal("ReadPackage");
end;
