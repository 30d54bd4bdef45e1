# For TestPackage: the quick tests, and the manual's examples if the manual has been built.
LoadPackage("SchurIndices");
TestDirectory(Concatenation(DirectoriesPackageLibrary("SchurIndices", "tst/standard"),
                            DirectoriesPackageLibrary("SchurIndices", "tst/examples")),
              rec(exitGAP := true, testOptions := rec(compareFunction := "uptowhitespace")));
QuitGap(1);
