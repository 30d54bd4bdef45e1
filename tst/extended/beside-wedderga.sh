#!/bin/sh
# Loading beside Wedderga, in either order. Without PEER_GAP_ROOT, a package that declares names in
# its three ways stands in for it.
. tst/extended/common.inc

root=${PEER_GAP_ROOT:-$scratch}
mkdir -p "$scratch/pkg/wedderga"
cat >"$scratch/pkg/wedderga/PackageInfo.g" <<'EOF'
SetPackageInfo(rec(PackageName := "Wedderga", Version := "0", Date := "01/01/2026",
                   AvailabilityTest := ReturnTrue, Dependencies := rec()));
EOF
cat >"$scratch/pkg/wedderga/init.g" <<'EOF'
DeclareGlobalFunction("SchurIndex");
DeclareAttribute("WedderburnDecompositionInfo", IsGroupRing);
DeclareOperation("SimpleAlgebraByCharacterInfo", [IsGroupRing, IsCharacter]);
InstallGlobalFunction(SchurIndex, A -> fail);
InstallMethod(WedderburnDecompositionInfo, [IsGroupRing], FG -> []);
EOF

for order in '"Wedderga", "SchurIndices"' '"SchurIndices", "Wedderga"'; do
  confirm "${GAP:-gap}" -l "$root;" <<EOF
SetPackagePath("SchurIndices", "$PWD");
loaded := List([$order], name -> LoadPackage(name, false));;
A := QuaternionAlgebra(CF(7), -1, -1);;
FG := GroupRing(Rationals, QuaternionGroup(8));;
method := ApplicableMethod(WedderburnDecompositionInfo, [FG]);;
if loaded = [true, true] and SchurIndex(A) <> 2 and SchurIndices.SchurIndex(A) = 2 and HasseInvariants(A) <> []
   and method <> SchurIndices.WedderburnDecompositionInfo then
  $main_job
fi;
EOF
done
