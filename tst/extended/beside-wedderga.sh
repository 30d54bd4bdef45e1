#!/bin/sh
# Loading beside Wedderga, in either order. Without PEER_GAP_ROOT, a package that declares names in
# each of its ways stands in for it.
. tst/extended/common.inc

root=${PEER_GAP_ROOT:-$scratch}
mock=$scratch/pkg/wedderga
mkdir -p "$mock"
cat >"$mock/PackageInfo.g" <<'EOF'
SetPackageInfo(rec(PackageName := "Wedderga", Version := "0", Date := "01/01/2026",
                   AvailabilityTest := ReturnTrue, Dependencies := rec()));
EOF
cat >"$mock/init.g" <<'EOF'
DeclareGlobalFunction("SchurIndex");
DeclareAttribute("WedderburnDecompositionInfo", IsGroupRing);
DeclareAttribute("StrongShodaPairs", IsGroup);
DeclareAttribute("PrimitiveCentralIdempotentsByStrongSP", IsGroupRing);
DeclareProperty("IsStronglyMonomial", IsGroup);
DeclareCategory("IsCrossedProduct", IsFLMLORWithOne);
DeclareOperation("SimpleAlgebraByCharacterInfo", [IsGroupRing, IsCharacter]);
EOF
echo 'ReadPackage("Wedderga", "methods.gi");' >"$mock/read.g"
cat >"$mock/methods.gi" <<'EOF'
DeclareRepresentation("IsCrossedProductObjDefaultRep", IsPositionalObjectRep, []);
InstallGlobalFunction(SchurIndex, A -> fail);
InstallMethod(WedderburnDecompositionInfo, [IsGroupRing], FG -> []);
EOF

for order in '"Wedderga", "SchurIndices"' '"SchurIndices", "Wedderga"'; do
  confirm "${GAP:-gap}" -l "$root;" <<EOF
SetPackagePath("SchurIndices", "$PWD");
loaded := List([$order], name -> LoadPackage(name, false));;
A := QuaternionAlgebra(CF(7), -1, -1);;
FG := GroupRing(Rationals, QuaternionGroup(8));;
areOurs := {} -> [SchurIndex(A) = 2, StrongShodaPairs = SchurIndices.StrongShodaPairs,
  IsCrossedProduct(SchurIndices.WedderburnDecomposition(FG)[5]),
  HasWedderburnDecompositionInfo = SchurIndices.HasWedderburnDecompositionInfo];;
before := areOurs();;
works := SchurIndices.SchurIndex(A) = 2 and HasseInvariants(A) <> []
         and Length(SchurIndices.PrimitiveCentralIdempotentsByStrongSP(FG)) = 5;;
FG := GroupRing(Rationals, QuaternionGroup(8));;
theirs := WedderburnDecompositionInfo(FG);;
apart := not SchurIndices.HasWedderburnDecompositionInfo(FG)
         and not HasPrimitiveCentralIdempotentsByStrongSP(FG)
         and Length(SchurIndices.WedderburnDecompositionInfo(FG)) = 5
         and IsIdenticalObj(WedderburnDecompositionInfo(FG), theirs);;
UseSchurIndices();
if loaded = [true, true] and works and apart and not true in before and not false in areOurs() then
  $main_job
fi;
EOF
  [ "$(grep -c 'UseSchurIndices()' "$scratch/gap.log")" = 1 ] || fail "one line names the remedy: $order"
  if grep '^#W\|more than one declaration' "$scratch/gap.log"; then
    fail "loading gives no warning: $order"
  fi
done
