#!/bin/sh
# A clone, inside a GAP root and with make install. tst/extended/archive.sh has the third way to install.
. tst/extended/common.inc

# Only make dist needs TeX. The other targets do not even run it.
mkdir "$scratch/bin" "$scratch/origin"
printf '#!/bin/sh\ntouch "%s"\n' "$scratch/ran-tex" >"$scratch/bin/pdflatex"
chmod +x "$scratch/bin/pdflatex"

# This folder need not lie in a repository, so make one of it.
git init -q "$scratch/origin"
git --git-dir="$scratch/origin/.git" --work-tree=. add .
git -C "$scratch/origin" -c user.name=test -c user.email=test@example.org commit -q -m Sources
clone="$scratch/cloned/pkg/SchurIndices"
git clone -q "$scratch/origin" "$clone"
build_in "$clone"
echo "LoadPackage(\"SchurIndices\");; $main_job" | confirm "$gap" -A -l "$scratch/cloned;"

# From here on, the user has a gaprc that prints, and a CDPATH that leads astray.
mkdir -p "$scratch/home/.gap" "$scratch/decoy/etc" "$scratch/decoy/tst"
cd "$clone"
export HOME="$scratch/home" PATH="$scratch/bin:$PATH" CDPATH="$scratch/decoy:."
installed="$HOME/.gap/pkg/SchurIndices"
printf '%s\n' 'Print("Welcome\n");' >"$HOME/.gap/gaprc"

# Without AutoDoc there is no help, and its examples are skipped.
echo 'SetUserPreference("PackagesToIgnore", ["AutoDoc"]);' >"$HOME/.gap/gap.ini"
prints "Installed in $installed" make install
grep -q 'help was not built' "$scratch/output" || fail "make install is silent on the help"
refused 'lacks the package AutoDoc' make doc
prints '^0 passed, 0 failed, 1 skipped$' tst/run tst/examples/manual.tst
rm "$HOME/.gap/gap.ini"

prints "Installed in $installed" make install
echo "LoadPackage(\"SchurIndices\");; $main_job" | confirm "$gap" -A
if has_autodoc; then
  printf 'LoadPackage("SchurIndices");\n?SchurIndex\n?1\n' | prints 'division algebra' "$gap" -A -q
fi

# GAP now loads the installed copy at its start, and that has the later version. Our scripts use ours.
sed 's/^  Version := .*/  Version := "99",/' PackageInfo.g >"$installed/PackageInfo.g"
echo 'SetUserPreference("PackagesToLoad", ["SmallGrp", "SchurIndices"]);' >"$HOME/.gap/gap.ini"
echo 'LoadPackage("SchurIndices"); SetInfoLevel(InfoSchurIndices, 0);' >>"$HOME/.gap/gaprc"
version='Display(Concatenation("version ", GAPInfo.PackagesLoaded.schurindices[2]));'
ours=$(sed -n 's/^  Version := "\(.*\)",/version \1/p' PackageInfo.g)
echo "$version" | prints 'version 99' "$gap" -q
rm -f doc/manual.six
echo "$version" | prints "$ours" make gap
[ -f doc/manual.six ] || ! has_autodoc || fail "make gap did not build the manual"
echo "$version" | prints "$ours" etc/gap -q
grep -q Welcome "$scratch/output" || fail "etc/gap did not read the user's gaprc"
printf '%s\n' 'Print(UserPreference("PackagesToLoad"), UserPreference("PackagesToIgnore"), "\n");' |
  prints '^\[ "SmallGrp", "SchurIndices" \]\[  \]$' etc/gap -q
prints '4 Q + H(Q)' make demo
[ ! -e "$scratch/ran-tex" ] || fail "TeX ran for the help and the HTML manual"
