#!/bin/sh
# The standard tests pass after LoadAllPackages(), and leave the shared names as they found them.
. tst/extended/common.inc

# Other packages print syntax warnings as they load.
prints '^confirmed$' "$gap" -l "${PEER_GAP_ROOT:-$scratch};" -q -b --quitonbreak <<EOF
SetPackagePath("SchurIndices", "$PWD");
LoadAllPackages();
SharedValues := {} -> List(Set(RecNames(SchurIndices)), ValueGlobal);;
valuesBefore := SharedValues();;
if TestDirectory(DirectoriesPackageLibrary("SchurIndices", "tst/standard"),
                 rec(showProgress := false, testOptions := rec(compareFunction := "uptowhitespace")))
   and not false in ListN(valuesBefore, SharedValues(), IsIdenticalObj) then
  Display("confirmed");
fi;
EOF
