#!/bin/sh
# Who sees progress, and which gp is run.
. tst/extended/common.inc

say='Common@SchurIndices.Announce("step ", 40 + 2);'
echo "$say" >"$scratch/script.g"
printf 'gap> %s\n' "$say" >"$scratch/quiet.tst"

# script(1) gives GAP a terminal, and types the input there.
script -qec 'etc/gap -A -q -b -n' /dev/null >"$scratch/terminal" <<EOF
progress := Common@SchurIndices.Progress("steps", 2);; MicroSleep(2100000); progress(1);
Read("$scratch/script.g"); Print("test ", Test("$scratch/quiet.tst"));
SetInfoLevel(InfoSchurIndices, 0); $say QuitGap();
EOF
grep -q '#I  steps: 1 of 2' "$scratch/terminal" || fail "no progress in $(cat "$scratch/terminal")"
grep -q 'test true' "$scratch/terminal" || fail "progress in a test"
! grep -q 'step 42' "$scratch/terminal" || fail "progress in a script, or at level 0"

printf '%s\n' "$say" 'SetInfoLevel(InfoSchurIndices, 1); Common@SchurIndices.Announce("asked");' |
  etc/gap -A -q -b >"$scratch/piped"
[ "$(cat "$scratch/piped")" = '#I  asked' ] || fail "through a pipe: $(cat "$scratch/piped")"

needs_pari='SchurIndex(QuaternionAlgebra(Field(Sqrt(2)), 1 + Sqrt(2), 3 + Sqrt(2)))'
mkdir -p "$scratch/folder/gp" "$scratch/broken"
echo "if $needs_pari = 2 then Display(\"confirmed\"); fi;" | PATH=$scratch/folder:$PATH confirm etc/gap -A

printf '#!/bin/sh\necho "no licence" >&2\nexit 3\n' >"$scratch/broken/gp"
chmod +x "$scratch/broken/gp"
echo "$needs_pari;" | PATH=$scratch/broken:$PATH etc/gap -A -q -b -x 400 >"$scratch/reason" 2>&1
grep -q 'broken/gp ended with status 3 and the output "no licence"' "$scratch/reason" ||
  fail "$(cat "$scratch/reason")"
