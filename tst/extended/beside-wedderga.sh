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
BindGlobal("CharacterDescent", {F, G, n, e, H} -> [SchurIndex(G) = fail]);
EOF

# GAP's start reads the declarations of all packages first, so it is tried too.
mkdir "$scratch/home"
echo 'SetUserPreference("PackagesToLoad", ["SmallGrp", "Wedderga"]);' >"$scratch/home/gap.ini"
for order in '"Wedderga", "SchurIndices"' '"SchurIndices", "Wedderga"' '"SchurIndices"'; do
  case $order in *,*) start=$root ;; *) start="$scratch/home;$root" ;; esac
  confirm "${GAP:-gap}" -r -l "$start;" <<EOF
SetPackagePath("SchurIndices", "$PWD");
loaded := Set([$order], name -> LoadPackage(name, false));;
A := QuaternionAlgebra(CF(7), -1, -1);;
FG := GroupRing(Rationals, QuaternionGroup(8));;
areOurs := {} -> Set([SchurIndex(A) = 2, StrongShodaPairs = SchurIndices.StrongShodaPairs,
  IsCrossedProduct(SchurIndices.WedderburnDecomposition(FG)[5]),
  HasWedderburnDecompositionInfo = SchurIndices.HasWedderburnDecompositionInfo]);;
descent := {} -> CallFuncList(G -> CharacterDescent(Rationals, G, 5, 1, Subgroup(G, [G.1])), [QuaternionGroup(8)]);;
atFirst := areOurs() = [Last([$order]) = "SchurIndices"];;
UseWedderga();
works := areOurs() = [false] and SchurIndices.SchurIndex(A) = 2 and HasseInvariants(A) <> []
         and Length(SchurIndices.PrimitiveCentralIdempotentsByStrongSP(FG)) = 5;;
FG := GroupRing(Rationals, QuaternionGroup(8));;
theirs := WedderburnDecompositionInfo(FG);;
apart := not SchurIndices.HasWedderburnDecompositionInfo(FG)
         and not HasPrimitiveCentralIdempotentsByStrongSP(FG)
         and Length(SchurIndices.WedderburnDecompositionInfo(FG)) = 5
         and IsIdenticalObj(WedderburnDecompositionInfo(FG), theirs);;
own := String(descent());;
UseSchurIndices();
if loaded = [true] and atFirst and works and apart and String(descent()) = own and areOurs() = [true] then
  $main_job
fi;
EOF
  [ "$(grep -c 'Shared names now belong' "$scratch/gap.log")" = 1 ] || fail "one line names the owner: $order"
  if grep '^#W\|more than one declaration' "$scratch/gap.log"; then
    fail "loading gives no warning: $order"
  fi
done
