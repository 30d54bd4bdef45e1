# Gives the public functions their global names. Wedderga has most of the same ones, and keeps them
# whichever package loads first, until the user asks for ours.

Common@.SetGlobal := function(name, value)
  Common@.UnsetGlobal(name);
  BindGlobal(name, value);
  MakeReadWriteGlobal(name);
end;

Common@.UnsetGlobal := function(name)
  if IsReadOnlyGlobal(name) then
    MakeReadWriteGlobal(name);
  fi;
  if IsBoundGlobal(name) then
    UnbindGlobal(name);
  fi;
end;

Common@.SetFreeNames := function(names)
  local name;
  for name in Filtered(names, name -> not IsBoundGlobal(name)) do
    Common@.SetGlobal(name, Common@.globals.(name));
  od;
end;

Common@.NoteSharedNames := function()
  Info(InfoWarning, 1, "Shared names are Wedderga's; UseSchurIndices() takes them over.");
end;

# Wedderga cannot declare a name that holds a function of ours, and GAP 4.12 has no hook for a package that
# loads later. So ReadPackage is wrapped, and our names step aside while a file of Wedderga's is read.
Common@.AwaitWedderga := function(read)
  Common@.SetGlobal("ReadPackage", function(arguments...)
    local ours, result;
    if not (IsBound(GAPInfo.PackageCurrent)
            and LowercaseString(GAPInfo.PackageCurrent.PackageName) = "wedderga") then
      return CallFuncList(read, arguments);
    elif arguments = ["wedderga", "init.g"] then
      Common@.NoteSharedNames();
    fi;
    ours := Filtered(RecNames(Common@.globals),
                     name -> IsBoundGlobal(name)
                             and IsIdenticalObj(ValueGlobal(name), Common@.globals.(name)));
    Perform(ours, Common@.UnsetGlobal);
    result := CallFuncList(read, arguments);
    Common@.SetFreeNames(ours);
    return result;
  end);
  MakeReadOnlyGlobal("ReadPackage");
end;

SchurIndices.UseSchurIndices := function()
  local name;
  if IsPackageMarkedForLoading("Wedderga", "") then
    for name in RecNames(Common@.globals) do
      Common@.SetGlobal(name, Common@.globals.(name));
    od;
  fi;
end;

Common@.globals := Common@.Publish();
MakeImmutable(SchurIndices);
Common@.SetFreeNames(RecNames(Common@.globals));
if IsPackageMarkedForLoading("Wedderga", "") then
  Common@.NoteSharedNames();
else
  Common@.AwaitWedderga(ReadPackage);
fi;
