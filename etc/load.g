# Read by etc/gap.
SetPackagePath("SchurIndices", GAPInfo.SystemEnvironment.SCHURINDICES_ROOT);
if LoadPackage("SchurIndices") = fail then
  QuitGap(1);
fi;
