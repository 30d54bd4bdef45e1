# Gives the public functions their global names. Wedderga has most of the same ones, and keeps them
# whichever package loads first, until the user asks for ours.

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

Wedderga@.NoteSharedNames := function()
  Info(InfoWarning, 1, "Shared names are Wedderga's; UseSchurIndices() takes them over.");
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
      Wedderga@.NoteSharedNames();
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

SchurIndices.UseSchurIndices := function()
  local name;
  if IsPackageMarkedForLoading("Wedderga", "") then
    for name in RecNames(Wedderga@.globals) do
      Wedderga@.SetGlobal(name, Wedderga@.globals.(name));
    od;
  fi;
end;
