#!/bin/sh
# The whole product of public functions, fields and groups. Each field gets a fresh GAP, which has no Conway
# polynomial in its memory yet.
. tst/extended/common.inc

start='ReadPackage("SchurIndices", "tst/crossing.g");; SetInfoLevel(InfoWarning, 0);'
names=$(echo "$start Perform(Sampled(Set(RecNames(CrossingFields))), Display);" | etc/gap -q -b --quitonbreak)
[ -n "$names" ] || fail "there are no fields"
calls=0
for name in $names; do
  confirm etc/gap <<EOF
$start
F := CrossingFields.$name();;
result := CallFaults(F, CrossingGroups(4, 3, 2));;
faults := Concatenation(result.faults,
  Concatenation(List([[4, 3, 2], [4, 5, 4], [4, 5, 2], [8, 3, 2]], parameters -> LawFaults(F, parameters))));
Print("calls ", result.calls, "\n");
if faults = [] then Display("confirmed"); fi;
EOF
  calls=$((calls + $(sed -n 's/^calls //p' "$scratch/gap.log")))
done
confirm etc/gap <<EOF
$start
faults := Concatenation(List([[4, 5, 4], [4, 5, 2], [8, 3, 2]], parameters -> LawFaults(fail, parameters)));
if faults = [] then Display("confirmed"); fi;
EOF
echo "$calls calls"
