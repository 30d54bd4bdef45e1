#!/bin/sh
# The three ways to install: from the archive, from a clone, and with make install.
. tst/extended/common.inc

gap=${GAP:-gap}

loads_from() {
  echo "LoadPackage(\"SchurIndices\");; $2" | confirm "$gap" -A -l "$1;"
}

# Without optimisation, which is quicker to build.
build_in() {
  (cd "$1" && ./configure CXXFLAGS=-O0 && make) >"$scratch/build.log" 2>&1 || fail "$(cat "$scratch/build.log")"
}

make dist >/dev/null
root="$scratch/a root with spaces"
mkdir -p "$root/pkg"
tar -C "$root/pkg" -xzf SchurIndices-*.tar.gz
echo 'LoadPackage("SchurIndices");' | "$gap" -A -q -l "$root;" 2>&1 | grep -q './configure && make' ||
  fail "a package with no module does not say how to build it"
build_in "$root"/pkg/SchurIndices-*
loads_from "$root" "$main_job"
loads_from "$root" 'folder := GAPInfo.PackagesInfo.schurindices[1].InstallationPath;;
  if ValidatePackageInfo(Concatenation(folder, "/PackageInfo.g")) then Display("confirmed"); fi;'
printf 'LoadPackage("SchurIndices");\n?SchurIndex\n?1\n' | "$gap" -A -q -l "$root;" |
  grep -q 'division algebra' || fail "the help does not show the manual"

# The archive need not lie in a repository, so make one of it.
tar -C "$scratch" -xzf SchurIndices-*.tar.gz
(cd "$scratch"/SchurIndices-* && git init -q && git add . &&
  git -c user.name=test -c user.email=test@example.org commit -q -m Sources)
git clone -q "file://$(echo "$scratch"/SchurIndices-*)" "$scratch/cloned/pkg/SchurIndices"
build_in "$scratch/cloned/pkg/SchurIndices"
loads_from "$scratch/cloned" "$main_job"

mkdir "$scratch/home"
export HOME="$scratch/home"
make install >/dev/null
make install >/dev/null
echo "LoadPackage(\"SchurIndices\");; $main_job" | confirm "$gap" -A
echo 'TestPackage("SchurIndices");' | "$gap" -q >"$scratch/test.log" 2>&1 || fail "$(cat "$scratch/test.log")"
grep -q 'No errors detected' "$scratch/test.log" || fail "$(cat "$scratch/test.log")"
