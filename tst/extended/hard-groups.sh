#!/bin/sh
# Each group that is hard for its size or its structure gets the expected answer within 1 GB.
. tst/extended/common.inc

# A sample takes every STEP-th nearly simple or natural group. The others are quick.
for pair in "nearly-simple-groups.g ${STEP:-1}" "natural-groups.g ${STEP:-1}" "composite-groups.g 1"; do
  file=${pair% *}
  for row in $(seq 1 "${pair#* }" "$(wc -l <"tst/data/$file")"); do
    confirm /usr/bin/time -f %M -o "$scratch/kilobytes" etc/gap <<END
ReadPackage("SchurIndices", "tst/reference.g");;
if WrongGroups(ReferenceRows("$file"){[$row]}, WedderburnDecompositionWithDivAlgParts) = [] then
  Display("confirmed");
fi;
END
    [ "$(cat "$scratch/kilobytes")" -lt 1000000 ] || fail "row $row of $file needs more than 1 GB"
  done
done
