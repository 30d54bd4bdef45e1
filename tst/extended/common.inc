# shellcheck shell=sh
# What the shell tests share. They start in the package's folder.
set -eu

scratch=$(mktemp -d)
cleanup() { :; }
trap 'cleanup; rm -rf "$scratch"' EXIT
unset MAKEFLAGS MAKELEVEL

fail() {
  echo "failed: $*" >&2
  exit 1
}

# Runs GAP with the given options on the input, which must print the word "confirmed".
confirm() {
  "$@" -q -b --quitonbreak >"$scratch/gap.log" 2>&1 || true
  if ! grep -qx confirmed "$scratch/gap.log" || grep -q 'Error\|Syntax' "$scratch/gap.log"; then
    cat "$scratch/gap.log"
    fail "$*"
  fi
}

# GAP code that does the main job, and confirms its result.
main_job='if SchurIndices.WedderburnDecompositionString(Rationals, QuaternionGroup(8)) = "4 Q + H(Q)"
  then Display("confirmed"); fi;'
export main_job
