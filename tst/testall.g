# For TestPackage: the quick tests, and the manual's examples if the manual has been built.
LoadPackage("SchurIndices");
Perform(PackageInfo("SchurIndices")[1].Dependencies.TestPackages, function(package)
  if LoadPackage(package[1], package[2], false) = fail then
    Print("#I  The tests of SchurIndices need the package ", package[1], " ", package[2], "\n");
    QuitGap(1);
  fi;
end);
if Filename(DirectoriesPackageLibrary("SchurIndices", "tst"), "examples") = fail then
  Print("#I  The manual of SchurIndices is not built, so its examples are skipped\n");
fi;
TestDirectory(Concatenation(DirectoriesPackageLibrary("SchurIndices", "tst/standard"),
                            DirectoriesPackageLibrary("SchurIndices", "tst/examples")),
              rec(exitGAP := true, testOptions := rec(compareFunction := "uptowhitespace")));
QuitGap(1);
