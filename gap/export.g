# Gives the public functions their global names. Wedderga has most of the same ones, and keeps them
# whichever package loads first: so a bound name is left alone, ours stay writable, and the two that
# Wedderga declares as operations are operations here.
CallFuncList(function()
  local name, last;
  last := -SUM_FLAGS;
  if not IsBoundGlobal("WedderburnDecompositionInfo") then
    DeclareAttribute("WedderburnDecompositionInfo", IsObject);
    InstallMethod(ValueGlobal("WedderburnDecompositionInfo"), "from SchurIndices",
                  [IsObject], last, SchurIndices.WedderburnDecompositionInfo);
  fi;
  if not IsBoundGlobal("SimpleAlgebraByCharacterInfo") then
    DeclareOperation("SimpleAlgebraByCharacterInfo", [IsObject, IsObject]);
    InstallMethod(ValueGlobal("SimpleAlgebraByCharacterInfo"), "from SchurIndices",
                  [IsObject, IsObject], last, SchurIndices.SimpleAlgebraByCharacterInfo);
  fi;
  for name in Common@.publicNames do
    if not IsBoundGlobal(name) then
      BindGlobal(name, SchurIndices.(name));
      MakeReadWriteGlobal(name);
    fi;
  od;
  MakeImmutable(SchurIndices);
end, []);
