#!/bin/sh
# The collector moves bags. Here it runs inside the conversion of large results, and around each call.
. tst/extended/common.inc

confirm etc/gap -A <<'EOF'
ReadPackage("SchurIndices", "tst/helpers.g");;
kernel := Kernel@SchurIndices;;
text := Concatenation("[", JoinStringsWithSeparator(List([1 .. 100000],
          i -> Concatenation("{\"a\":[", String(i * 10 ^ 20), ",\"text\"]}"))), "]");;
isWhole := list -> ForAll([1 .. 100000], i -> list[i] = rec(a := [i * 10 ^ 20, "text"]));;
collections := {} -> GasmanStatistics().npartial + GasmanStatistics().nfull;;
inside := 0;;
good := ForAll([1 .. 30], function(i)
  local before, result;
  before := collections();
  result := kernel.ParseJson(text);
  inside := inside + collections() - before;
  return isWhole(result);
end);;

# Then a collection before and after each call of the kernel.
for name in RecNames(kernel) do
  kernel.(name) := CallFuncList(f -> function(arguments...)
    local result;
    GASMAN("partial");
    result := CallFuncList(f, arguments);
    GASMAN("partial");
    return result;
  end, [kernel.(name)]);
od;
groups := EveryNth(25, ReferenceRows("groups-other-fields.g"));;
if good and inside >= 3 and WrongGroups(groups, DecompositionByInfo) = []
   and WrongGroups(groups{[1 .. 5]}, DecompositionByCharacters) = []
   and ForAll(EveryNth(20, ReferenceRows("algebras.g")),
              row -> AtStandardPrimes(DecomposeCyclotomicAlgebra(row[1])) = row[2]) then
  Display("confirmed");
fi;
Print(inside, " collections ran inside the kernel\n");
EOF

# A module stays in the kernel while GAP holds it, and no longer. Each takes 4 MB.
confirm etc/gap <<'EOF'
G := MathieuGroup(24);; chi := First(IrrByInduction(G), chi -> chi[1] = 252);;
Kilobytes := {} -> 4 * Int(SplitString(ReadLine(InputTextFile("/proc/self/statm")), " ")[2]);;
kept := IrreducibleRepresentationOverField(chi);; image := (G.1 * G.2) ^ kept;;
sizes := List([1 .. 40], function(i)
  IrreducibleRepresentationOverField(chi);
  GASMAN("collect");
  return Kilobytes();
end);;
if sizes[40] - sizes[10] < 20000 and (G.1 * G.2) ^ kept = image then Display("confirmed"); fi;
EOF
