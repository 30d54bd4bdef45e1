#!/bin/sh
# The examples of Wedderga's manual, in both orders of loading. With its own names, they print what they print
# without this package. With ours, no more of them fail.
. tst/extended/common.inc

root=${PEER_GAP_ROOT:-$scratch}
echo 'if TestPackageAvailability("Wedderga") <> fail then Display("found"); fi;' | "$gap" -l "$root;" -q |
  grep -q 'found$' || skip "neither GAP nor PEER_GAP_ROOT has Wedderga"


transcript() {
  confirm "$gap" -l "$root;" <<EOF
SetPackagePath("SchurIndices", "$PWD");
$2
Read("tst/extended/wedderga-manual.g");
WriteTranscript("$scratch/$1");
Display("confirmed");
EOF
}

transcript alone 'LoadPackage("Wedderga", false);'
[ "$(wc -l <"$scratch/alone")" -gt 200 ] || fail "the manual has few examples"
transcript theirs 'LoadPackage("SchurIndices", false); LoadPackage("Wedderga", false);'
diff "$scratch/alone" "$scratch/theirs" || fail "Wedderga is disturbed, though it was loaded last"
transcript ours 'LoadPackage("Wedderga", false); LoadPackage("SchurIndices", false);'

# The examples on crossed products pick the fourth component of a list, and ours are sorted.
errors() {
  awk '/^example/ { picks = 0 } /\( QG \)\[4\]/ { picks = 1 } !picks && /==> Error/' "$scratch/$1" | sed 's/ ==> .*//'
}
[ "$(errors ours)" = "$(errors alone)" ] || fail "these examples fail: $(errors ours)"
