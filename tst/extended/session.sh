#!/bin/sh
# The package in a GAP session: workspaces, Ctrl-C, little memory, and a missing PARI.
. tst/extended/common.inc

echo "$main_job SaveWorkspace(\"$scratch/workspace\");" | confirm etc/gap
echo "$main_job" | confirm "$gap" -L "$scratch/workspace"

# A saved workspace loses the modules in the kernel, and still has the right images.
confirm etc/gap <<EOF
G := MathieuGroup(11);; x := G.1 * G.2 ^ -1 * G.1 ^ 3;;
rho := IrreducibleRepresentationOverField(Last(Irr(G)));; image := x ^ rho;;
SaveWorkspace("$scratch/workspace");
Display("confirmed");
EOF
echo 'GASMAN("collect"); if x ^ rho = image and not IsOne(image) then Display("confirmed"); fi;' |
  confirm "$gap" -L "$scratch/workspace"

# The call takes seconds inside the kernel. The break loop must open there, and then go on working.
cat >"$scratch/long.g" <<EOF
data := Groups@SchurIndices.GroupData(SL(IsPermGroup, 2, 97), []);;
PrintTo("$scratch/started", "");
CallFuncList(function() Kernel@SchurIndices.Components(data); end, []);
EOF
for copy in 1 2; do
  rm -f "$scratch/started"
  printf 'Read("%s");\nquit;\n%s\n' "$scratch/long.g" "$main_job" >"$scratch/input"
  etc/gap -q -b <"$scratch/input" >"$scratch/interrupted" 2>&1 &
  session=$!
  until [ -f "$scratch/started" ]; do sleep 0.05; done
  sleep "0.$((4 * copy))"
  kill -INT $session
  wait $session
  for expected in 'user interrupt' 'Kernel@SchurIndices.Components' 'confirmed$'; do
    grep -q "$expected" "$scratch/interrupted" || fail "$(cat "$scratch/interrupted")"
  done
done

# A break loop inside a question that the kernel asks GAP: both leaving it, and going on.
prints 'confirmed$' etc/gap -q -b <<EOF
data := ShallowCopy(ClassData@SchurIndices(CharacterTable(MathieuGroup(12))));;
representative := data.representative;;
data.representative := function(c) if c = 3 then Error("asked"); fi; return representative(c); end;;
Kernel@SchurIndices.Characters(data);;
quit;
found := Kernel@SchurIndices.Characters(data);;
GASMAN("collect");
return;
if Length(found.entries) = 15 then $main_job fi;
EOF

# GAP reserves its own memory at the start, and this leaves the kernel too little for a large table.
cat >"$scratch/memory.g" <<EOF
ReadPackage("SchurIndices", "tst/helpers.g");;
messages := List([
  function() Kernel@SchurIndices.ClassDefectGroup(Groups@SchurIndices.GroupData(CyclicGroup(2 ^ 20), []), 2); end,
  function() Kernel@SchurIndices.Limits(ListWithIdenticalEntries(3000000, 2 ^ 2000)); end,
  function() SchurIndex([1, Rationals, 10 ^ 15, [2, 3, 2]]); end,
  function() PSplitSubextension(Rationals, 999999999989, 5); end], ErrorMessage);;
if not fail in ListN(messages, ["out of memory", "out of memory", "limit", "limit"], PositionSublist) then
  $main_job
else
  Print(messages);
fi;
EOF
confirm prlimit --as=600000000 etc/gap -A -s 300m -m 200m <"$scratch/memory.g"

confirm etc/gap <<'EOF'
ReadPackage("SchurIndices", "tst/helpers.g");;
Pari@SchurIndices.Program := ReturnFail;;
A := QuaternionAlgebra(Field(Sqrt(2)), 1 + Sqrt(2), 3 + Sqrt(2));;
if PositionSublist(ErrorMessage(function() SchurIndex(A); end), "PARI") <> fail
   and SchurIndex(QuaternionAlgebra(Field(Sqrt(2)), 2 + Sqrt(2), 3 + Sqrt(2))) > 0 then
  Display("confirmed");
fi;
EOF
