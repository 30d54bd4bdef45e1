# Read by etc/gap, before GAP's library. The user's gap.ini or gaprc may load the package, and must then
# get this copy, not an installed one. GAP has no hook between listing its packages and reading those
# settings, so this takes the first file of the library that it reads in between.
CALL_FUNC_LIST(function(read)
  MakeReadWriteGVar("READ_GAP_ROOT");
  READ_GAP_ROOT := function(name)
    if IsBound(GAPInfo.PackagesInfoInitialized) and GAPInfo.PackagesInfoInitialized then
      READ_GAP_ROOT := read;
      MakeReadOnlyGVar("READ_GAP_ROOT");
      VAL_GVAR("SetPackagePath")("SchurIndices", GAPInfo.SystemEnvironment.SCHURINDICES_ROOT);
    fi;
    return read(name);
  end;
end, [READ_GAP_ROOT]);
