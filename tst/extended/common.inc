# shellcheck shell=sh
# What the shell tests share. They start in the package's folder.
set -eu

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset MAKEFLAGS MAKELEVEL
gap=${GAP:-gap}

fail() {
  echo "failed: $*" >&2
  exit 1
}

skip() {
  echo "skipped: $*"
  exit 77
}

# The command after the pattern must fail, with a message that matches it.
refused() {
  cause=$1
  shift
  if "$@" >"$scratch/refusal" 2>&1; then fail "$* succeeded"; fi
  tr -d '\\\n' <"$scratch/refusal" | grep -q -e "$cause" || fail "$* gave: $(cat "$scratch/refusal")"
}

# The command after the pattern must succeed, and print a line that matches it.
prints() {
  pattern=$1
  shift
  if ! "$@" >"$scratch/output" 2>&1 || ! grep -q -e "$pattern" "$scratch/output"; then
    fail "$* gave: $(cat "$scratch/output")"
  fi
}

# Runs GAP with the given options on the input, which must print the word "confirmed".
confirm() {
  "$@" -q -b --quitonbreak >"$scratch/gap.log" 2>&1 || true
  if ! grep -qx confirmed "$scratch/gap.log" || grep -q 'Error\|Syntax' "$scratch/gap.log"; then
    cat "$scratch/gap.log"
    fail "$*"
  fi
}

# The user's own GAP root counts, as it does for make doc.
has_autodoc() {
  echo 'if TestPackageAvailability("AutoDoc") <> fail then Display("found"); fi;' | "$gap" -A -q | grep -q 'found$'
}

# Builds a copy of the package. Its sources are the same as here, so its objects are taken from here.
build_in() {
  diff -r src "$1/src" || fail "$1 has other sources"
  prints 'Using GAP' "$1/configure"
  cp -pR src Makefile "$1"
  cp -pR build/release "$1/build"
  prints LINK make -C "$1"
}

# GAP code that does the main job, and confirms its result.
main_job='if SchurIndices.WedderburnDecompositionString(Rationals, QuaternionGroup(8)) = "4 Q + H(Q)"
  then Display("confirmed"); fi;'
export gap main_job
